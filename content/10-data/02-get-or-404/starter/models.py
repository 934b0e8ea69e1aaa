from django.db import models
from django.urls import reverse


class Tool(models.Model):
    name = models.CharField(max_length=60)
    shelf = models.SlugField()
    retired = models.BooleanField(default=False)

    def get_absolute_url(self):
        return reverse("tool", args=[self.pk])
