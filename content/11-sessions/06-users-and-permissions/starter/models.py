from django.conf import settings
from django.db import models


class Article(models.Model):
    headline = models.CharField(max_length=120)
    author = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.CASCADE)
