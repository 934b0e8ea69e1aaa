from django.http import HttpResponse
from django.shortcuts import render
from django.template import loader

from .lights import LIGHTS


def light(request, slug):
    return render(request, "light.html", {"light": LIGHTS[slug]})


def plaque(request, slug):
    return render(request, "plaque.html", {"light": LIGHTS[slug]})


def bulletin(request, slug):
    template = loader.get_template("bulletin.txt")
    text = template.render({"light": LIGHTS[slug]}, request)
    return HttpResponse(text, content_type="text/plain")


def closed(request, slug):
    return render(request, "closed.html")
