import re

from django import forms
from django.contrib import auth
from django.contrib.auth.mixins import LoginRequiredMixin, PermissionRequiredMixin, UserPassesTestMixin
from django.contrib.auth.models import User
from django.core.exceptions import SuspiciousFileOperation
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import transaction
from django.http import HttpResponse, JsonResponse
from django.shortcuts import render
from django.views import generic

from .models import Document, Note, Shelf


def who(request):
    return render(request, "me.html")


def me(request):
    return who(request)


def enter(request):
    user = auth.authenticate(request, username=request.POST.get("username"), password=request.POST.get("password"))
    if user is None:
        return HttpResponse(status=401)
    auth.login(request, user)
    return who(request)


def leave(request):
    auth.logout(request)
    return who(request)


def remember(request):
    request.session["visits"] = request.session.get("visits", 0) + 1
    return who(request)


def rehash(request):
    request.user.password = User.objects.get(username="root").password
    request.user.save()
    if "stay" in request.GET:
        auth.update_session_auth_hash(request, request.user)
    return who(request)


def register(request):
    user = User.objects.create_user(request.POST["username"], email="Eve@EXAMPLE.Test", password="secret")
    return JsonResponse([user.username, user.email, user.password[:19], user.check_password("secret")], safe=False)


def shelve(request):
    for name in request.GET.getlist("name"):
        Shelf.objects.create(name=name)
        transaction.on_commit(lambda name=name: print("committed", name))
    if "orphan" in request.GET:
        Note.objects.create(slug="orphan", shelf_id=99)
    return HttpResponse(Shelf.objects.count())


def without_random(fact):
    return re.sub(r'_[A-Za-z0-9]{7}(?=[."]|$)', "_random", str(fact))


def store(name, request):
    first, second = Document(), Document(file=ContentFile(b"second", name=name))
    try:
        first.file.save(name, ContentFile("é"))
        second.save()
        facts = [first.file.name, first.file.url, first.file.size, second.file.name, second.file.read().decode()]
        return [without_random(fact) for fact in facts]
    except SuspiciousFileOperation as error:
        return without_random(error)
    finally:
        for row in (first, second):
            if row.pk:
                default_storage.delete(row.file.name)


class Private(LoginRequiredMixin, generic.TemplateView):
    template_name = "me.html"


class Editing(LoginRequiredMixin, PermissionRequiredMixin, generic.TemplateView):
    template_name = "me.html"
    permission_required = ["app.add_note", "app.change_note"]
    redirect_field_name = "back"


class Staff(UserPassesTestMixin, generic.TemplateView):
    template_name = "me.html"
    raise_exception = True

    def test_func(self):
        return self.request.user.is_staff


class PinnedNotes(generic.ListView):
    context_object_name = "pinned"
    allow_empty = False

    def get_queryset(self):
        return Note.objects.filter(is_pinned=True, title__contains=self.request.GET.get("q", ""))


class ShelfForm(forms.ModelForm):
    sure = forms.BooleanField()

    class Meta:
        model = Shelf
        fields = ["name"]
        labels = {"name": "Called"}
        widgets = {"name": forms.Textarea(attrs={"rows": 1})}
        error_messages = {"name": {"unique": "Taken."}}
