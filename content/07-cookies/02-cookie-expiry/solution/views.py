from datetime import datetime, timedelta

from django.http import HttpResponse
from django.utils import timezone


def plain(text):
    return HttpResponse(text, content_type="text/plain; charset=utf-8")


def status(request):
    return plain("Remembered: " + (", ".join(sorted(request.COOKIES)) or "nothing"))


def pick_cinema(request):
    response = plain("Showing films at Shinjuku.")
    response.set_cookie("cinema", "shinjuku")
    return response


def hold_seat(request):
    response = plain("The seat is yours for ten minutes.")
    response.set_cookie("seat", request.GET.get("seat", "F7"), max_age=600)
    return response


def offer(request):
    response = plain("Half-price popcorn for the next hour.")
    response.set_cookie("offer", "popcorn", expires=timezone.now() + timedelta(hours=1))
    return response


def careless_offer(request):
    response = plain("Half-price popcorn for the next hour.")
    response.set_cookie("offer", "popcorn", expires=datetime.now() + timedelta(hours=1))
    return response


def basket(request):
    seat = request.COOKIES.get("seat")
    if not seat:
        return plain("No seat held")
    response = plain(f"Holding {seat}")
    response.set_cookie("seat", seat, max_age=600)
    return response
