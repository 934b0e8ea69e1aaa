from django.urls import path

from .probe import probe
from .program import run_and_undo

urlpatterns = [path("program/", probe(run_and_undo))]
