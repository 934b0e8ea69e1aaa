from django.contrib.auth.hashers import check_password
from django.http import HttpResponseRedirect
from django.shortcuts import render
from django.utils.http import url_has_allowed_host_and_scheme

from .decorators import current_name, dentists_only, signed_in
from .people import PASSWORD_HASHES

ADDRESSES = [
    "/appointments/",
    "http://example.test/appointments/",
    "https://evil.test/",
    "//evil.test",
    "/\\evil.test",
    "javascript:alert(1)",
]


@signed_in
def appointments(request):
    return render(request, "appointments.html", {"name": current_name(request)})


@dentists_only
def record(request, patient):
    return render(request, "record.html", {"patient": patient})


def password_fits(name, password):
    return name in PASSWORD_HASHES and check_password(password, PASSWORD_HASHES[name])


def login(request):
    if request.method != "POST":
        return render(request, "login.html")
    name = request.POST.get("name", "")
    if not password_fits(name, request.POST.get("password", "")):
        return render(request, "login.html", {"failed": True})

    target = request.GET.get("next", "")
    if not target.startswith("/"):
        target = "/appointments/"
    response = HttpResponseRedirect(target)
    response.set_signed_cookie(
        "who", name, salt="login", secure=request.is_secure(), httponly=True, samesite="Lax"
    )
    return response


def logout(request):
    response = HttpResponseRedirect("/login/")
    if request.method == "POST":
        response.delete_cookie("who")
    return response


def verdicts(request):
    rows = []
    for url in ADDRESSES:
        safe = url_has_allowed_host_and_scheme(
            url, allowed_hosts={request.get_host()}, require_https=request.is_secure()
        )
        rows.append({"url": url, "safe": safe})
    return render(request, "verdicts.html", {"rows": rows})
