from django.db import models


class Booking(models.Model):
    party = models.CharField(max_length=40)


class Loan(models.Model):
    booking = models.ForeignKey(Booking, on_delete=models.CASCADE, related_name="loans")
    canoe = models.PositiveIntegerField(unique=True)
