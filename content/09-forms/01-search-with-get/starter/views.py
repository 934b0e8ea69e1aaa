from django.shortcuts import render

from .animals import ANIMALS


def search(request):
    q = request.GET.get("q", "").strip()
    kinds = request.GET.getlist("kind")

    animals = [animal for animal in ANIMALS if q.lower() in animal["about"]]
    if kinds:
        animals = [animal for animal in animals if animal["kind"] in kinds]

    context = {"animals": animals, "q": q, "kinds": kinds}
    return render(request, "search.html", context)
