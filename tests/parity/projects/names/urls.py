from django import forms
from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.contrib.auth.models import AnonymousUser, User
from django.contrib.auth.views import LoginView, LogoutView
from django.contrib.sessions.backends.db import SessionStore
from django.core.cache import caches
from django.core.files.base import ContentFile
from django.core.files.storage import FileSystemStorage
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.mail import EmailMultiAlternatives
from django.core.paginator import Paginator
from django.http import FileResponse, HttpResponse, QueryDict
from django.template import Context, Engine
from django.template.response import TemplateResponse
from django.urls import path
from django.views import generic

from .probe import probe


class Contact(forms.Form):
    name = forms.CharField()


class Profile(forms.ModelForm):
    class Meta:
        model = User
        fields = ["email"]


def samples(request):
    views = ["View", "TemplateView", "RedirectView", "ListView", "DetailView", "FormView"]
    return {
        "request": request,
        "headers": request.headers,
        "resolver match": request.resolver_match,
        "QueryDict": QueryDict(),
        "HttpResponse": HttpResponse(),
        "FileResponse": FileResponse(),
        "TemplateResponse": TemplateResponse(request, "page.html"),
        "Context": Context(),
        "session": SessionStore(),
        "cache": caches["default"],
        "Paginator": Paginator([], 1),
        "Page": Paginator([], 1).page(1),
        "Form": Contact(),
        "ModelForm": Profile(),
        "BoundField": Contact()["name"],
        "ErrorList": Contact().non_field_errors(),
        "CharField": forms.CharField(),
        "ChoiceField": forms.ChoiceField(),
        "TextInput": forms.TextInput(),
        "Select": forms.Select(),
        "upload": SimpleUploadedFile("a.txt", b""),
        "ContentFile": ContentFile(""),
        "storage": FileSystemStorage(),
        "mail": EmailMultiAlternatives(),
        "QuerySet": User.objects.all(),
        "Manager": User.objects,
        "User": User(pk=1),
        "AnonymousUser": AnonymousUser(),
        "LoginRequiredMiddleware": LoginRequiredMiddleware(lambda request: None),
        "LoginView": LoginView(),
        "LogoutView": LogoutView(),
        **{name: getattr(generic, name)() for name in [*views, "CreateView", "UpdateView", "DeleteView"]},
    }


def public_names(sample):
    # A list is an array in mini, with an array's methods; `class Meta` is `static meta`.
    respelled = {"Meta", *(dir(list) if isinstance(sample, list) else [])}
    return [name for name in dir(sample) if not name.startswith("_") and name not in respelled]


def members(_, request):
    return {kind: public_names(one) for kind, one in samples(request).items()}


def built_ins(_, request):
    libraries = Engine.get_default().template_builtins
    return {
        "tags": sorted(name for library in libraries for name in library.tags),
        "filters": sorted(name for library in libraries for name in library.filters),
    }


urlpatterns = [path("members/", probe(members)), path("built-ins/", probe(built_ins))]
