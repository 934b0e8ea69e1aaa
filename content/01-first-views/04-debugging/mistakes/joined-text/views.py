from django.conf import settings
from django.http import HttpResponse

SAILINGS = ["08:00", "12:30", "17:00"]


def plain(text, status=200):
    return HttpResponse(text, content_type="text/plain", status=status)


def last_sailing(request):
    last = SAILINGS[len(SAILINGS)]
    hour = last.split(":")[0]
    return plain(f"The last ferry leaves at {hour} o'clock.")


def weather(request):
    plain("Calm seas.")


def about(request):
    print("Asked by", request.headers.get("User-Agent"))
    return plain(f"Welcome aboard {settings.FERRY_NAME}.")


def fare(request):
    vehicle = request.headers.get("X-Vehicle", "car")
    count = request.headers.get("X-Passengers", "1")
    if vehicle not in settings.FARES:
        return plain("We do not carry those.", status=400)
    else:
        total = str(settings.FARES[vehicle]) + count
        return plain(f"Fare: {total}")
