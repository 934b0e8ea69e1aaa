import datetime
import json

from django import forms
from django.http import JsonResponse
from django.template import Context, Template
from django.urls import path

from .probe import probe


def rendered(source, **values):
    return Template(source).render(Context(values))


SAMPLES = {
    "a whole float": lambda: rendered("{{ half }}", half=4 / 2),
    "a key that is a number": lambda: JsonResponse({"b": 1, "10": 2}).text,
    "microseconds": lambda: rendered(
        '{{ when|date:"u" }}', when=forms.DateTimeField().clean("2030-01-01 00:00:00.123456")
    ),
    "an offset": lambda: rendered("{{ when.hour }}", when=datetime.datetime.fromisoformat("2030-01-01T09:00+01:00")),
    "a UUID": lambda: type(forms.UUIDField().clean("0" * 32)).__name__,
    "the identity of text": lambda: rendered("{% if a is b %}same{% endif %}", a="tea pot", b=json.loads('"tea pot"')),
    "a camel-cased key": lambda: rendered("{{ book.page_count }}", book={"pageCount": 3}),
}

urlpatterns = [path("sample/", probe(lambda name, request: SAMPLES[name]()))]
