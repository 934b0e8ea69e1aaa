from django.db import models
from django.urls import reverse


class Publisher(models.Model):
    name = models.CharField(max_length=60, unique=True)
    city = models.CharField(max_length=60)

    class Meta:
        ordering = ["name"]

    def __str__(self):
        return self.name


class Book(models.Model):
    title = models.CharField(max_length=120)
    author = models.CharField(max_length=80)
    year = models.PositiveIntegerField()
    publisher = models.ForeignKey(Publisher, on_delete=models.PROTECT)

    def __str__(self):
        return self.title

    def get_absolute_url(self):
        return reverse("book", args=[self.pk])
