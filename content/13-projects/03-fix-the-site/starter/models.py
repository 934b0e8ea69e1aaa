from django.db import models


class Member(models.Model):
    name = models.CharField(max_length=40, unique=True)
    password = models.CharField(max_length=128)
    email = models.CharField(max_length=100, blank=True)
    photo = models.CharField(max_length=200, blank=True)


class Notice(models.Model):
    member = models.ForeignKey(Member, on_delete=models.CASCADE)
    text = models.TextField()
