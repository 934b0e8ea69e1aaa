from django.http import HttpResponse, HttpResponseRedirect
from django.shortcuts import redirect


def plain(text):
    return HttpResponse(text, content_type="text/plain")


def play(request, title):
    return plain(f"Now playing: {title}")


def tonight(request):
    return redirect("play", title="the-tempest")


def programme(request):
    return HttpResponseRedirect("/tonight/")


def book(request, title):
    if request.method != "POST":
        return plain(f"This was a {request.method}, so nothing was booked.")
    return plain(f"Booked {request.body.decode()} for {title}.")


def box_office(request):
    return redirect("book", title="the-tempest")


def old_play(request, title):
    return redirect("play", title=title.lower(), permanent=True)


def old_booking(request, title):
    return redirect("book", title=title.lower(), permanent=True)


def kiosk(request):
    return redirect("book", title="the-tempest", preserve_request=True)
