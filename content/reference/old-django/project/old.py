# Every view here fails, on purpose. views.py has what to write instead.
from django.http import HttpResponse
from django.template import RequestContext, loader


def route(request):
    from django.conf.urls import url

    return HttpResponse(url(r"^archive/$", route))


def resolvers(request):
    from django.core.urlresolvers import reverse

    return HttpResponse(reverse("archive", args=[2009]))


def page(request):
    from django.shortcuts import render_to_response

    return render_to_response("hello.html", {"name": "Ada"})


def letter(request):
    template = loader.get_template("letter.txt")
    return HttpResponse(template.render(RequestContext(request, {"name": "Ada"})))


def plain(request):
    return HttpResponse("Hello", mimetype="text/plain")


def either(request):
    return HttpResponse("A script" if request.is_ajax() else "A person")


def merged(request):
    return HttpResponse(request.REQUEST.get("name"))


def item(request):
    return HttpResponse(request["name"])


def has_name(request):
    return HttpResponse(request.GET.has_key("name"))


def body(request):
    return HttpResponse(len(request.raw_post_data))


def who(request):
    return HttpResponse("A member" if request.user.is_authenticated() else "A guest")


def upload(request):
    return HttpResponse(request.FILES["notes"]["filename"])
