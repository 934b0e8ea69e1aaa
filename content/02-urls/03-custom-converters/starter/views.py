from django.http import HttpResponse
from django.urls import reverse


def plain(text):
    return HttpResponse(text, content_type="text/plain")


def swatch(request, colour):
    red, green, blue = colour
    return plain(f"Mix {red} red, {green} green and {blue} blue.")


def opposite(request, colour):
    inverted = [255 - channel for channel in colour]
    return plain("Its opposite is at " + reverse("swatch", args=[inverted]))


def tint(request, strength):
    return plain(f"{strength} parts colour to {100 - strength} parts white.")


def tin(request, millilitres):
    double = reverse("tin", args=[millilitres * 2])
    return plain(f"{millilitres} ml. Twice as much: {double}")
