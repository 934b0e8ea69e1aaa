from django.shortcuts import render

SEEDS = [
    {"name": "Broad bean", "pence": 245, "count": 40, "sow": [2, 3, 4, 10, 11]},
    {"name": "Beetroot", "pence": 180, "count": 250, "sow": [4, 5, 6, 7]},
    {"name": "Sweet pea", "count": 20, "sow": [1, 2, 3, 10]},
]


def catalogue(request):
    return render(request, "catalogue.html", {"seeds": SEEDS})


def offer(request):
    return render(request, "offer.html", {"pence": 150})


def label(request):
    context = {"name": request.GET.get("name", "Seeds"), "ease": 0, "flavour": 0}
    for key in ["spacing", "height", "ease", "flavour"]:
        value = request.GET.get(key, "")
        if value.isdecimal():
            context[key] = int(value)
    return render(request, "label.html", context)
