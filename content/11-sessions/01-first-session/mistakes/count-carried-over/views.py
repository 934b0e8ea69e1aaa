from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.crypto import get_random_string
from django.views.decorators.http import require_POST


def plain(text, status=200):
    return HttpResponse(text, status=status, content_type="text/plain; charset=utf-8")


def room(request):
    return render(request, "room.html")


@require_POST
def start(request):
    request.session["team"] = request.POST.get("team", "strangers")
    request.session["combination"] = get_random_string(4, "123456789")
    request.session.setdefault("tries", 3)
    print("Session key:", request.session.session_key)
    return redirect("/")


def painting(request):
    combination = request.session.get("combination")
    if combination is None:
        return plain("Only dust. Start a game first.")
    return plain(f"Scratched into the wall: {combination}")


@require_POST
def safe(request):
    guess = request.POST.get("guess", "")
    combination = request.session.get("combination")
    if combination is None:
        return plain("No game in progress.", status=403)
    if guess == combination:
        del request.session["combination"]
        return plain("The safe opens.")
    tries = request.session["tries"] - 1
    request.session["tries"] = tries
    if tries == 0:
        del request.session["combination"]
        return plain("The safe locks for good.")
    return plain(f"Wrong. Tries left: {tries}")
