from uuid import uuid4

from django.contrib.auth import authenticate, login
from django.contrib.auth.hashers import check_password, make_password
from django.core.files.storage import default_storage
from django.http import HttpResponse, HttpResponseRedirect, JsonResponse
from django.shortcuts import render
from django.utils.html import format_html
from django.utils.http import url_has_allowed_host_and_scheme


def go_on(request):
    target = request.GET.get("next", "")
    is_ours = url_has_allowed_host_and_scheme(target, {request.get_host()}, require_https=request.is_secure())
    return HttpResponseRedirect(target if is_ours else "/")


def log_in(request):
    user = authenticate(request, username=request.POST.get("username"), password=request.POST.get("password"))
    if user is None:
        return HttpResponse("Wrong name or password")
    login(request, user)
    return HttpResponseRedirect("/who/")


def password(request):
    stored = make_password("open sesame")
    return JsonResponse({"stored": stored, "matches": check_password("open sesame", stored)})


def greet(request):
    return HttpResponse(format_html("<p>Hello, {}</p>", request.GET.get("name", "")))


def data(request):
    return render(request, "data.html", {"search": {"words": request.GET.get("q", "")}})


def store(request):
    name = default_storage.save(f"notes/{uuid4().hex}.txt", request.FILES["notes"])
    return JsonResponse({"stored as": name})


def subscribe(request):
    return render(request, "subscribe.html", {"subscribed": request.method == "POST"})
