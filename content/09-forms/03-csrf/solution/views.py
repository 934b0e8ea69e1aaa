from django.http import HttpResponse, HttpResponseForbidden
from django.shortcuts import redirect, render
from django.utils.crypto import constant_time_compare
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_POST

from .ledger import record, statement

HALL_KEY = "urn-and-trestle"


def signed_in(request):
    return request.get_signed_cookie("member", default=None)


def account(request):
    member = signed_in(request)
    if not member:
        return redirect("sign-in")
    return render(request, "account.html", statement(member))


def sign_in(request):
    if request.method != "POST":
        return render(request, "sign_in.html")
    response = redirect("account")
    response.set_signed_cookie("member", request.POST.get("name", ""), httponly=True)
    return response


@require_POST
def sign_out(request):
    response = redirect("sign-in")
    response.delete_cookie("member")
    return response


def pay(request):
    member = signed_in(request)
    if not member:
        return HttpResponseForbidden("Sign in first.")
    record(member, request.POST)
    return redirect("account")


@require_POST
def give(request):
    return pay(request)


@require_POST
def quick_gift(request):
    return pay(request)


@csrf_exempt
@require_POST
def hall(request):
    """The hall's computer pays members for the hours they help there."""
    if not constant_time_compare(request.headers.get("X-Hall-Key", ""), HALL_KEY):
        return HttpResponseForbidden("Wrong key.")
    record("the hall", request.POST)
    return HttpResponse(status=204)
