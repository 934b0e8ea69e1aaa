from django.db import models


class Maker(models.Model):
    name = models.CharField(max_length=60, unique=True)


class Cheese(models.Model):
    name = models.CharField(max_length=60)
    maker = models.ForeignKey(Maker, on_delete=models.CASCADE)
    months = models.PositiveIntegerField()
    wheels = models.PositiveIntegerField()
