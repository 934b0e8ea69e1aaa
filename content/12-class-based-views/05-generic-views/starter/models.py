from django.db import models


class Bed(models.Model):
    slug = models.SlugField(unique=True)
    name = models.CharField(max_length=40)


class Plant(models.Model):
    name = models.CharField(max_length=60)
    bed = models.ForeignKey(Bed, on_delete=models.CASCADE)
    quarantined = models.BooleanField(default=True)
