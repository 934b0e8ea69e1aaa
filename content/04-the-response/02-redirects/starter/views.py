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


def kiosk(request):
    return redirect("book", title="the-tempest", preserve_request=True)
