from django.http import HttpResponse
from django.urls import resolve

from .decorators import credited, numbered, timed


def plain(text, status=200):
    return HttpResponse(text, content_type="text/plain; charset=utf-8", status=status)


@timed
def moon(request):
    return plain("The moon is waxing, and sets at 02:14.")


@timed
def planet(request, name):
    return plain(f"{name.capitalize()} is on tonight's list.")


@credited
def comet(request):
    return plain("The comet is low in the west after dusk.")


@numbered
def reflector(request, target):
    if target == "sun":
        return plain("Never point it at the sun.", status=400)
    return plain(f"The reflector photographed {target}.")


@numbered
def refractor(request, target, seconds):
    if seconds > 60:
        return plain("The mount drifts after a minute.", status=400)
    return plain(f"The refractor photographed {target} for {seconds} s.")


def routes(request):
    urls = ["/moon/", "/comet/", "/reflector/vega/", "/refractor/vega/30/"]
    return plain("\n".join(f"{url} {resolve(url).func.__name__}" for url in urls))
