import asyncio
import hashlib
import time
from datetime import datetime

from django import forms
from django.conf import settings
from django.contrib.auth.hashers import PBKDF2PasswordHasher
from django.contrib.auth.models import Permission
from django.core import signing
from django.core.files.storage import default_storage
from django.http import HttpResponse, JsonResponse, StreamingHttpResponse
from django.shortcuts import render
from django.views.decorators.csrf import csrf_exempt

from .models import Note

# These hold a path of the machine or the name of a module, or differ on purpose.
UNCOMPARED = (
    "BASE_DIR DATABASES MEDIA_ROOT SETTINGS_MODULE WSGI_APPLICATION PASSWORD_HASHERS DEFAULT_EXCEPTION_REPORTER"
)


@csrf_exempt
def echo(request, rest):
    files = [
        [name, file.name, file.content_type, file.read().hex()] for name, all in request.FILES.lists() for file in all
    ]
    return JsonResponse(
        {
            "line": [request.method, rest, request.get_full_path(), request.build_absolute_uri()],
            "data": [list(request.GET.lists()), list(request.POST.lists()), files, request.COOKIES],
            "headers": {key: value for key, value in request.META.items() if key.startswith("HTTP_X")},
        }
    )


def cookies(request):
    response = HttpResponse(status=299, reason="Quite Fine", headers={"X-Latin": "café", "X-Wide": "茶"})
    response.set_cookie("a", "x; y", path="/p", domain="example.test", secure=True, httponly=True, samesite="Strict")
    response.set_cookie("b", "é", expires="Tue, 01 Jan 2030 00:00:00 GMT")
    response.delete_cookie("c")
    return response


@csrf_exempt
def mirror(request):
    return HttpResponse(request.body[::-1], content_type="application/octet-stream")


def stream(request):
    return StreamingHttpResponse(iter(["a", b"\xff", "", 3]))


class NoteForm(forms.ModelForm):
    class Meta:
        model = Note
        fields = ["text", "written"]


@csrf_exempt
def notes(request):
    form = NoteForm(request.POST or None)
    if form.is_valid():
        form.save()
    return render(request, "notes.html", {"notes": Note.objects.order_by("-written"), "form": form})


def count(request):
    request.session["count"] = request.session.get("count", 0) + 1
    return JsonResponse(dict(request.session))


def local_time(request):
    shown = []
    for stamp in (0, 1893456000, 1909116000, 1919916000 - 1800, 1919916000 + 1800):
        local = datetime.fromtimestamp(stamp)
        shown.append([str(local.astimezone()), local.astimezone().tzname(), local.timestamp(), *time.localtime(stamp)])
    return JsonResponse([shown, time.timezone, time.tzname, time.mktime((2030, 7, 1, 0, 0, 0, 0, 0, -1))], safe=False)


def digests(request):
    long = hashlib.pbkdf2_hmac("sha1", b"k" * 100, b"salt", 3, 50).hex()
    return JsonResponse(
        [PBKDF2PasswordHasher().encode("pässword", "s" * 22, 1000), long, signing.Signer().sign("x")], safe=False
    )


def configuration(request):
    names = [name for name in dir(settings) if name.isupper() and name not in UNCOMPARED.split()]
    return JsonResponse({name: repr(getattr(settings, name)) for name in names}, json_dumps_params={"indent": 0})


def permissions(request):
    return JsonResponse(list(Permission.objects.order_by("pk").values()), safe=False)


@csrf_exempt
def upload(request):
    return HttpResponse(default_storage.url(default_storage.save("kept.bin", request.FILES["file"])))


def protected(request):
    return HttpResponse("passed")


async def later(request):
    answers = await asyncio.gather(asyncio.sleep(0.002, "slow"), Note.objects.acount())
    if "carelessly" in request.GET:
        Note.objects.count()
    return JsonResponse(answers, safe=False)


def fail(request):
    raise LookupError("on purpose")
