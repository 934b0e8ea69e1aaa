from django.http import HttpResponse
from django.urls import include, reverse


def plain(text):
    return HttpResponse(text, content_type="text/plain")


def signs(request):
    return plain(f"Pool: {reverse('pool:prices')}\nSauna: {reverse('sauna:prices')}")


def old_advice(request):
    include("app.courts.urls", namespace="tennis")
    return plain("That worked.")


def prices(request):
    return plain(f"Prices, from the route called {request.resolver_match.view_name}")


def lane(request, number):
    return plain(f"Lane {number} is free.")


def court(request, number):
    match = request.resolver_match
    prices_path = reverse(f"{match.namespace}:prices")
    return plain(f"Court {number} of {match.namespace}. Prices: {prices_path}")
