from django.db import models
from django.urls import reverse


class Tea(models.Model):
    name = models.CharField(max_length=50)

    def get_absolute_url(self):
        return reverse("tea", args=[self.pk])
