from django.contrib.auth import authenticate, login, logout
from django.shortcuts import redirect, render
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_POST


def log_in(request):
    # Stage 4
    return render(request, "login.html")


def log_out(request):
    # Stage 4
    return render(request, "unbuilt.html", status=501)
