from django.conf import settings
from django.db import models


class Shelf(models.Model):
    name = models.CharField(max_length=10, unique=True)

    def __str__(self):
        return self.name


class Note(models.Model):
    title = models.CharField(max_length=10, help_text="Keep it short.")
    slug = models.SlugField(unique=True)
    body = models.TextField(blank=True)
    stars = models.PositiveIntegerField(default=3)
    weight = models.FloatField(null=True, blank=True)
    price = models.DecimalField(max_digits=4, decimal_places=2, null=True, blank=True)
    is_pinned = models.BooleanField(default=False)
    colour = models.CharField(max_length=1, choices=[("r", "Red"), ("g", "Green")], blank=True)
    due_on = models.DateField(null=True, blank=True)
    shelf = models.ForeignKey(Shelf, on_delete=models.CASCADE)
    readers = models.ManyToManyField(settings.AUTH_USER_MODEL, blank=True)

    class Meta:
        ordering = ["pk"]
        constraints = [models.UniqueConstraint(fields=["title", "shelf"], name="one_title_on_a_shelf")]

    def __str__(self):
        return self.title

    def get_absolute_url(self):
        return f"/notes/{self.pk}/"


class Document(models.Model):
    file = models.FileField(upload_to="papers/%Y/%m/", max_length=40)
