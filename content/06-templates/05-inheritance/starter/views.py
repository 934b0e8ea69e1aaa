from django.shortcuts import render

CAKES = {
    "seed": {"name": "Seed cake", "price": "3.20"},
    "lemon": {"name": "Lemon drizzle", "price": "3.60"},
    "quince": {"name": "Quince tart", "price": "4.10"},
}


def home(request):
    return render(request, "home.html", {"special": CAKES["quince"]})


def menu(request):
    return render(request, "menu.html", {"cakes": CAKES.values()})


def visit(request):
    return render(request, "visit.html")


def booking(request):
    context = {
        "name": request.GET.get("name", "you"),
        "note": request.GET.get("note", "nothing special"),
        "treat": CAKES.get(request.GET.get("cake"), CAKES["seed"]),
    }
    return render(request, "booking.html", context)
