from collections import Counter

from django.http import HttpResponse


def plain(text):
    return HttpResponse(text, content_type="text/plain; charset=utf-8")


def order(request):
    topping = request.GET.get("topping")
    return plain(f"One pizza with {topping}")


def full_order(request):
    toppings = request.GET.getlist("topping")
    return plain(f"Toppings ({len(toppings)}): {', '.join(toppings)}")


def ticket(request):
    size = request.GET.get("size")
    portions = Counter(request.GET.get("topping"))
    lines = [f"{count} x {topping}" for topping, count in portions.items()]
    return plain("\n".join([f"{size} pizza", *lines]))
