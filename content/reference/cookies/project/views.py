from datetime import timedelta
from urllib.parse import quote

from django.http import HttpResponse, JsonResponse
from django.utils import timezone


def received(request):
    return JsonResponse(request.COOKIES)


def lifetimes(request):
    response = HttpResponse("Set")
    response.set_cookie("visit", "1")
    response.set_cookie("basket", "2", max_age=600)
    response.set_cookie("offer", "3", expires=timezone.now() + timedelta(hours=1))
    return response


def scopes(request):
    response = HttpResponse("Set")
    response.set_cookie("aisle", "4", path="/shop/")
    response.set_cookie("region", "north", domain="example.test")
    response.set_cookie("token", "abc", secure=True, httponly=True)
    return response


def same_site(request):
    response = HttpResponse("Set")
    response.set_cookie("strict", "1", samesite="Strict")
    response.set_cookie("lax", "1", samesite="Lax")
    response.set_cookie("none", "1", samesite="None", secure=True)
    return response


def forget(request):
    response = HttpResponse("Deleted")
    response.delete_cookie("region", domain="example.test")
    response.delete_cookie("aisle")
    return response


def values(request):
    response = HttpResponse("Set")
    response.set_cookie("count", 3)
    response.set_cookie("order", "tea; jam")
    response.set_cookie("city", quote("東京"))
    return response


def sign(request):
    response = HttpResponse("Signed")
    response.set_signed_cookie("tier", "silver", salt="loyalty")
    return response


def verify(request):
    tier = request.get_signed_cookie("tier", salt="loyalty", max_age=60)
    return JsonResponse({"tier": tier})
