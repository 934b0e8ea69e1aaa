from django.http import JsonResponse
from django.urls import resolve, reverse

from .raised import raised


def captures(request, **captured):
    return JsonResponse(captured)


def score(request, home, away):
    return JsonResponse({"score": [home, away]})


def reversing(request):
    return JsonResponse({
        "args": reverse("shop:item", args=[7]),
        "kwargs": reverse("shop:item", kwargs={"pk": 7}),
        "instance": reverse("outlet:item", args=[7]),
        "current_app": reverse("shop:item", args=[7], current_app="outlet"),
        "query": reverse("shop:index", query={"q": "tea & jam"}),
        "fragment": reverse("shop:index", fragment="offers"),
        "converter": reverse("floor", args=[0]),
        "bad argument": raised(lambda: reverse("shop:item", args=["seven"])),
        "no namespace": raised(lambda: reverse("item", args=[7])),
    })


def resolving(request):
    match = resolve("/outlet/items/7/")
    return JsonResponse({
        "func": match.func is captures,
        "route": match.route,
        "url_name": match.url_name,
        "view_name": match.view_name,
        "args": match.args,
        "kwargs": match.kwargs,
        "captured_kwargs": match.captured_kwargs,
        "extra_kwargs": match.extra_kwargs,
        "app_name": match.app_name,
        "namespace": match.namespace,
    })
