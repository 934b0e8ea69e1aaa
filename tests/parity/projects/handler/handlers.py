from django.core.exceptions import FieldError
from django.http import HttpResponse
from django.urls import path

from . import views


def not_found(request, exception):
    if "again" in request.GET:
        raise FieldError("in the handler")
    return HttpResponse(f"lost: {type(exception).__name__}", status=404)


def forbidden(request, exception):
    return HttpResponse(f"no: {exception}", status=200)


def crashed(request):
    return HttpResponse("sorry", status=500)


def forged(request, reason):
    return HttpResponse(reason, status=403)


handler400 = forbidden
handler403 = "app.handlers.forbidden"
handler404 = not_found
handler500 = crashed

urlpatterns = [path("fail/<kind>/", views.fail), path("plain/", views.form)]
