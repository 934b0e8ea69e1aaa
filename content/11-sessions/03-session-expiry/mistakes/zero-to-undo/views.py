from datetime import timedelta

from django.http import HttpResponseBadRequest
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

PAPERS = {"latin": 45, "history": 75, "algebra": 90}


def desk(request):
    context = {
        "age": request.session.get_expiry_age(),
        "ends": request.session.get_expiry_date(),
        "at_close": request.session.get_expire_at_browser_close(),
    }
    return render(request, "desk.html", context)


@require_POST
def sign_in(request):
    request.session.clear()
    request.session["candidate"] = request.POST["candidate"]
    stay = request.POST.get("stay")
    if stay == "brief":
        request.session.set_expiry(600)
    elif stay == "browser":
        request.session.set_expiry(0)
    return redirect("/")


@require_POST
def sweep(request):
    request.session.clear_expired()
    return redirect("/")


@require_POST
def begin(request):
    paper = request.POST.get("paper")
    if paper not in PAPERS:
        return HttpResponseBadRequest("No such paper.")
    if "paper" not in request.session:
        request.session["paper"] = paper
        request.session.set_expiry(timedelta(minutes=PAPERS[paper]))
    return redirect("/")


@require_POST
def answer(request):
    request.session["answer"] = request.POST.get("answer", "")
    return redirect("/")


@require_POST
def hand_in(request):
    request.session.pop("paper", None)
    request.session.set_expiry(0)
    return redirect("/")
