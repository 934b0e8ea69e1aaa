from django.conf import settings
from django.db import models


class Hive(models.Model):
    keeper = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.CASCADE)
    notes = models.TextField(blank=True)
    jars = models.IntegerField(default=0)
