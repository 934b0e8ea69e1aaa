from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

MENU = {1: "Crisps", 2: "Apple", 3: "Flapjack"}


def order(request):
    extras = request.session.get("extras", {})
    lines = [f"{quantity} × {MENU.get(int(number))}" for number, quantity in extras.items()]
    return render(request, "order.html", {"menu": MENU, "lines": lines})


@require_POST
def add_filling(request):
    fillings = request.session.setdefault("fillings", [])
    fillings.append(request.POST["filling"])
    return redirect("/")


@require_POST
def add_sauce(request):
    sauces = request.session.setdefault("sauces", [])
    sauces.append(request.POST["sauce"])
    request.session.modified = True
    return redirect("/")


@require_POST
def allergies(request):
    request.session["allergies"] = set(request.POST.getlist("allergy"))
    return redirect("/")


@require_POST
def restart(request):
    request.session.clear()
    return redirect("/")


@require_POST
def more(request, number):
    extras = request.session.get("extras", {})
    key = str(number)
    extras[key] = extras.get(key, 0) + 1
    request.session["extras"] = extras
    return redirect("/")


@require_POST
def fewer(request, number):
    extras = request.session.get("extras", {})
    key = str(number)
    if key in extras:
        extras[key] -= 1
        if extras[key] == 0:
            del extras[key]
        request.session.modified = True
    return redirect("/")
