from pathlib import Path

from django.db import models
from django.utils.crypto import get_random_string

NAME = get_random_string(20)


def scan_path(paper, filename):
    return f"scans/{NAME}{Path(filename).suffix.lower()}"


class Paper(models.Model):
    title = models.CharField(max_length=80)
    scan = models.FileField(upload_to=scan_path)
