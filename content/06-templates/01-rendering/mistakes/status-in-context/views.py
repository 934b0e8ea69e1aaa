from django.http import HttpResponse, JsonResponse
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
    context = {"light": LIGHTS[slug], "until": request.GET.get("until", "further notice")}
    if request.GET.get("format") == "json":
        return JsonResponse({"html": loader.render_to_string("closed.html", context, request)})
    return render(request, "closed.html", {**context, "status": 503})
