from django.shortcuts import render

from .animals import ANIMALS


def search(request):
    q = request.GET.get("q", "").strip()
    kinds = request.GET.getlist("kind")
    sizes = request.GET.getlist("size")
    children = "children" in request.GET

    animals = [animal for animal in ANIMALS if q.lower() in animal["about"]]
    if kinds:
        animals = [animal for animal in animals if animal["kind"] in kinds]
    if sizes:
        animals = [animal for animal in animals if animal["size"] in sizes]
    animals = [animal for animal in animals if animal["children"] == children]

    context = {"animals": animals, "q": q, "kinds": kinds, "sizes": sizes, "children": children}
    return render(request, "search.html", context)
