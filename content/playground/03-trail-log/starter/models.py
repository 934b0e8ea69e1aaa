from django.db import models


class Trail(models.Model):
    name = models.CharField(max_length=60, unique=True)

    def __str__(self):
        return self.name


class Walk(models.Model):
    trail = models.ForeignKey(Trail, on_delete=models.CASCADE)
    minutes = models.PositiveIntegerField()
    note = models.CharField(max_length=200, blank=True)

    class Meta:
        ordering = ["-id"]
