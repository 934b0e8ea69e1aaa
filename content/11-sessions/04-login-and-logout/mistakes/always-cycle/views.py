from django.contrib.auth.hashers import check_password
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from .models import Skipper


def login_page(request, problem=""):
    request.session.set_test_cookie()
    return render(request, "login.html", {"problem": problem})


def log_in(request):
    if request.method != "POST":
        return login_page(request)
    if not request.session.test_cookie_worked():
        return login_page(request, "Please allow cookies, and try again.")
    request.session.delete_test_cookie()

    skipper = Skipper.objects.filter(name=request.POST.get("name", "")).first()
    password = request.POST.get("password", "")
    if skipper is None or not check_password(password, skipper.password):
        return login_page(request, "Wrong name or password.")

    request.session.cycle_key()
    request.session["skipper"] = skipper.name
    return redirect("/")


@require_POST
def log_out(request):
    request.session.flush()
    return redirect("/")


def home(request):
    return render(request, "home.html")


@require_POST
def pick_berth(request):
    request.session["berth"] = request.POST["berth"]
    return redirect("/")


@require_POST
def experiment(request):
    session = request.session
    old_key = session.session_key
    action = request.POST.get("action")
    if action == "clear":
        session.clear()
    elif action == "cycle":
        session.cycle_key()
    elif action == "flush":
        session.flush()
    exists = "yes" if session.exists(old_key) else "no"
    report = f"Entries left: {len(session.keys())}\nOld key exists: {exists}"
    return HttpResponse(report, content_type="text/plain")
