from django.db import models

SPECIES = ["cat", "dog", "rabbit"]


class Animal(models.Model):
    chip = models.CharField(max_length=20, unique=True)
    name = models.CharField(max_length=60)
    species = models.CharField(max_length=10)
    age = models.PositiveIntegerField()


class Key(models.Model):
    holder = models.CharField(max_length=40)
    secret = models.CharField(max_length=40, unique=True)
    may_write = models.BooleanField(default=False)
