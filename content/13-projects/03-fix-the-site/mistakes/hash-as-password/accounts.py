from django.contrib.auth.hashers import check_password, make_password
from django.http import HttpResponseRedirect
from django.shortcuts import render
from django.utils.crypto import constant_time_compare
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_POST

from .members import current_member, forget, remember
from .models import Member


def join(request):
    if request.method != "POST":
        return render(request, "enter.html", {"heading": "Join"})
    name = request.POST.get("name", "").strip()
    password = request.POST.get("password", "")
    if not name or not password or Member.objects.filter(name=name).exists():
        return render(request, "enter.html", {"heading": "Join", "error": "Choose a free name and a password."})
    member = Member.objects.create(name=name, password=make_password(password))
    return remember(request, HttpResponseRedirect("/account/"), member)


def is_password(member, password):
    if check_password(password, member.password):
        return True
    if not constant_time_compare(password, member.password):
        return False
    member.password = make_password(password)
    member.save()
    return True


def log_in(request):
    if request.method != "POST":
        return render(request, "enter.html", {"heading": "Log in"})
    member = Member.objects.filter(name=request.POST.get("name", "")).first()
    if member is None or not is_password(member, request.POST.get("password", "")):
        return render(request, "enter.html", {"heading": "Log in", "error": "Wrong name or password."})
    target = request.GET.get("next", "/")
    if not url_has_allowed_host_and_scheme(target, {request.get_host()}, require_https=request.is_secure()):
        target = "/"
    return remember(request, HttpResponseRedirect(target), member)


@require_POST
def log_out(request):
    return forget(request, HttpResponseRedirect("/"))


def account(request):
    member = current_member(request)
    if member is None:
        return HttpResponseRedirect("/login/?next=/account/")
    if request.method == "POST":
        member.email = request.POST.get("email", "")
        member.save()
        return HttpResponseRedirect("/account/")
    return render(request, "account.html", {"member": member})
