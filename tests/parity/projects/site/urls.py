import json

from django.contrib.auth.hashers import check_password, make_password
from django.contrib.auth.models import User
from django.contrib.auth.views import LoginView, LogoutView
from django.http import HttpResponse, JsonResponse
from django.middleware.csrf import get_token
from django.shortcuts import get_list_or_404, get_object_or_404
from django.template import loader
from django.urls import path
from django.utils import timezone
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from .calls import call, play, show
from .hooks import SetEncoder
from .models import Tea


def source(request):
    return {"model": Tea, "manager": Tea.objects, "rows": Tea.objects.exclude(pk=1), "text": "Tea"}[request.GET["from"]]


def one(request, strength):
    return HttpResponse(get_object_or_404(source(request), strength=strength).name)


def several(request, strength):
    return HttpResponse(" ".join(tea.name for tea in get_list_or_404(source(request), strength=strength)))


def page(request):
    template = loader.get_template(request.GET.get("template", "page.html"))
    return HttpResponse(template.render({"word": "the view's"}, request) + template.render())


def encoded(request):
    return JsonResponse({"sizes": {2, 1}, "at": timezone.now()}, encoder=SetEncoder)


def hashed(request):
    stored = make_password(request.GET["password"], salt=request.GET["salt"])
    return JsonResponse([stored, check_password("é", stored), check_password("é", make_password(None))], safe=False)


def enrol(request):
    return HttpResponse(User.objects.create_user("ada", password="tea").username)


def token(request):
    return HttpResponse(get_token(request))


@csrf_exempt
def session(request):
    return JsonResponse(play(request.session, json.loads(request.body)), safe=False)


@csrf_exempt
async def awaited_session(request):
    return JsonResponse([show(await call(request.session, *one)) for one in json.loads(request.body)], safe=False)


urlpatterns = [
    path("one/<int:strength>/", one),
    path("several/<int:strength>/", several),
    path("page/", page, name="page"),
    path("encoded/", encoded),
    path("hashed/", hashed),
    path("methods/", csrf_exempt(require_http_methods(["PUT", "DELETE"])(encoded))),
    path("enrol/", enrol),
    path("login/", LoginView.as_view()),
    path("logout/", LogoutView.as_view()),
    path("token/", token),
    path("session/", session),
    path("awaited-session/", awaited_session),
]
