from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse


def plain(*lines):
    return HttpResponse("\n".join(lines), content_type="text/plain; charset=utf-8")


def talk(request, title):
    return plain(
        f"method     {request.method}",
        f"scheme     {request.scheme} ({'secure' if request.is_secure() else 'not secure'})",
        f"host       {request.get_host()}",
        f"port       {request.get_port()}",
        f"path       {request.path}",
        f"path info  {request.path_info}",
        f"full path  {request.get_full_path()}",
        f"route      {request.resolver_match.route}, named {request.resolver_match.url_name}",
    )


def share(request, title):
    return plain(
        "this page  " + request.build_absolute_uri(),
        "the talk   " + request.build_absolute_uri(reverse("talk", args=[title])),
        "relative   " + request.build_absolute_uri("qr/"),
    )


def door(request, code):
    return plain(f"Come in, {code}")


def ticket(request, code):
    if not request.is_secure():
        return redirect(f"https://{request.get_host()}{request.get_full_path()}")
    return plain(f"Ticket {code}", request.build_absolute_uri("door/"))
