from django.http import HttpResponseNotFound
from django.shortcuts import render

TANKS = [
    {"slug": "reef", "name": "The reef", "resident": "A clownfish", "picture": "aquarium/clownfish.svg"},
    {"slug": "jellies", "name": "The jellies", "resident": "A jellyfish", "picture": "aquarium/jellyfish.svg"},
    {"slug": "rockpool", "name": "The rock pool", "resident": "A starfish", "picture": "aquarium/starfish.svg"},
]


def home(request):
    return render(request, "home.html", {"tanks": TANKS})


def sharks(request):
    return render(request, "sharks.html")


def tank(request, slug):
    for found in TANKS:
        if found["slug"] == slug:
            return render(request, "tank.html", {"tank": found})
    return HttpResponseNotFound("No such tank")
