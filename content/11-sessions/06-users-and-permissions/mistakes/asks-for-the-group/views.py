from django.contrib.auth import authenticate, login, logout
from django.contrib.auth.decorators import login_required, permission_required
from django.contrib.auth.mixins import LoginRequiredMixin
from django.core.exceptions import PermissionDenied
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import url_has_allowed_host_and_scheme
from django.views import View
from django.views.decorators.http import require_POST

from .models import Article


def plain(text):
    return HttpResponse(text, content_type="text/plain; charset=utf-8")


def safe_next(request):
    url = request.GET.get("next", "/")
    is_ours = url_has_allowed_host_and_scheme(url, {request.get_host()}, require_https=request.is_secure())
    return url if is_ours else "/"


def front(request):
    return render(request, "front.html", {"articles": Article.objects.order_by("-pk")})


def who(request):
    if request.user.is_authenticated:
        return plain(f"{request.user.username} is logged in.")
    return plain(f"{request.user} is not logged in.")


def log_in(request):
    if request.method != "POST":
        return render(request, "login.html")
    user = authenticate(
        request,
        username=request.POST.get("username", ""),
        password=request.POST.get("password", ""),
    )
    if user is None:
        return render(request, "login.html", {"failed": True})
    login(request, user)
    return redirect(safe_next(request))


@require_POST
def log_out(request):
    logout(request)
    return redirect("/")


@login_required
def newsroom(request):
    return plain("Copy is due on Thursday.")


class StyleGuide(LoginRequiredMixin, View):
    def get(self, request):
        return plain("Spell the head teacher's name correctly.")


@permission_required("app.add_article")
def write(request):
    if request.method != "POST":
        return render(request, "write.html")
    Article.objects.create(headline=request.POST["headline"], author=request.user)
    return redirect("/")


@login_required
def withdraw(request, pk):
    article = get_object_or_404(Article, pk=pk)
    is_author = article.author_id == request.user.pk
    if not (is_author or request.user.groups.filter(name="Editors").exists()):
        raise PermissionDenied
    if request.method != "POST":
        return render(request, "withdraw.html", {"article": article})
    article.delete()
    return redirect("/")
