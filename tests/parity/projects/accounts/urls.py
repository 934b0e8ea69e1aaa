from django.conf import settings
from django.conf.urls.static import static
from django.contrib.auth.decorators import login_required, permission_required, user_passes_test
from django.contrib.auth.views import LoginView, LogoutView
from django.db import transaction
from django.urls import path, reverse_lazy
from django.views.generic import CreateView, DeleteView, DetailView, FormView, ListView, UpdateView

from . import views
from .models import Document, Note, Shelf
from .probe import probe

urlpatterns = [
    path("me/", views.me),
    path("enter/", views.enter),
    path("leave/", views.leave),
    path("remember/", views.remember),
    path("rehash/", views.rehash),
    path("register/", views.register),
    path("login/", LoginView.as_view(), name="login"),
    path("logout/", LogoutView.as_view(next_page="notes")),
    path("guarded/login/", login_required(views.me)),
    path("guarded/away/", login_required(login_url="https://id.example.test/in/?lang=en")(views.me)),
    path("guarded/permission/", permission_required("app.add_note")(views.me)),
    path("guarded/raising/", permission_required(["app.view_note"], raise_exception=True)(views.me)),
    path("guarded/test/", user_passes_test(lambda user: user.is_staff, redirect_field_name=None)(views.me)),
    path("guarded/private/", views.Private.as_view(login_url="/in/")),
    path("guarded/editing/", views.Editing.as_view()),
    path("guarded/staff/", views.Staff.as_view()),
    path("shelve/", views.shelve),
    path("shelve/atomic/", transaction.atomic(views.shelve)),
    path("store/", probe(views.store)),
    path("notes/", ListView.as_view(model=Note, paginate_by=2, ordering="-stars"), name="notes"),
    path("notes/pinned/", views.PinnedNotes.as_view()),
    path("notes/new/", CreateView.as_view(model=Note, fields="__all__")),
    path("notes/<int:pk>/", DetailView.as_view(model=Note)),
    path("notes/<slug:slug>/", DetailView.as_view(queryset=Note.objects.filter(is_pinned=True))),
    path("notes/<int:pk>/edit/", UpdateView.as_view(model=Note, fields="__all__", success_url="/notes/{slug}/")),
    path("notes/<int:pk>/delete/", DeleteView.as_view(model=Note, success_url=reverse_lazy("notes"))),
    path("shelves/new/", CreateView.as_view(form_class=views.ShelfForm, template_name="form.html", success_url="/")),
    path("shelves/check/", FormView.as_view(form_class=views.ShelfForm, template_name="form.html", success_url="/")),
    path(
        "papers/new/", CreateView.as_view(model=Document, fields=["file"], template_name="form.html", success_url="/")
    ),
    path(
        "papers/<int:pk>/",
        UpdateView.as_view(model=Document, fields=["file"], template_name="form.html", success_url="/"),
    ),
    path("broken/list/", ListView.as_view()),
    path("broken/detail/", DetailView.as_view(model=Note)),
    path("broken/create/", CreateView.as_view(model=Shelf)),
    path("broken/fields/", CreateView.as_view(model=Shelf, fields=["nope"])),
    path("broken/template/", ListView.as_view(model=Shelf)),
    path("broken/success/", CreateView.as_view(model=Shelf, fields=["name"])),
    *static(settings.MEDIA_URL, document_root=settings.MEDIA_ROOT),
]
