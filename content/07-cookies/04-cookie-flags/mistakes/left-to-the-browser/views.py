from django.shortcuts import redirect, render


def home(request):
    return render(request, "home.html", {"received": list(request.COOKIES)})


def try_flags(request):
    response = redirect("/")
    response.set_cookie("https_only", "1", secure=True)
    response.set_cookie("no_scripts", "1", httponly=True)
    response.set_cookie("lax", "1", samesite="Lax")
    response.set_cookie("strict", "1", samesite="Strict")
    response.set_cookie("none", "1", samesite="None", secure=True)
    return response


def preferences(request):
    branch = request.GET.get("branch", "Leith")
    payee = request.GET.get("payee", "Morag")
    currency = request.GET.get("currency", "EUR")

    response = redirect("/")
    response.set_cookie("branch", branch, secure=True, httponly=True)
    response.set_cookie("payee", payee, secure=True, httponly=True, samesite="Strict")
    response.set_cookie("currency", currency, secure=True, samesite="None")
    return response


def rates(request):
    currency = request.COOKIES.get("currency", "EUR")
    return render(request, "rates.svg", {"currency": currency}, content_type="image/svg+xml")
