from django.db import models


class Skipper(models.Model):
    name = models.CharField(max_length=30, unique=True)
    password = models.CharField(max_length=128)
