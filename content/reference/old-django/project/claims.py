from datetime import datetime, timedelta

from django.http import HttpResponse, JsonResponse
from django.shortcuts import render
from django.urls import include, path


def cookies(request):
    request.session["seen"] = True
    response = HttpResponse("Two cookies")
    response.set_cookie("theme", "dark")
    return response


def signed(request):
    response = HttpResponse("Signed")
    response.set_signed_cookie("answer", "rosebud")
    return response


def flags(request):
    response = HttpResponse("Flagged")
    response.set_cookie("hidden", "from-scripts", httponly=True)
    response.set_cookie("guarded", "plain-as-day", secure=True)
    return response


def naive(request):
    response = HttpResponse("For an hour?")
    response.set_cookie("offer", "yes", expires=datetime.now() + timedelta(hours=1))
    return response


def duration(request):
    response = HttpResponse("For an hour?")
    response.set_cookie("wrong", "yes", expires=timedelta(hours=1))
    response.set_cookie("right", "yes", max_age=timedelta(hours=1))
    return response


def expiry(request):
    request.session["seen"] = True
    request.session.set_expiry(60)
    request.session.set_expiry(None)
    return JsonResponse({"seconds": request.session.get_expiry_age()})


def namespace(request):
    patterns = [path("", query, name="index")]
    include(patterns, namespace="blog")
    return HttpResponse("Included")


def query(request):
    q = request.GET
    return JsonResponse(
        {
            "path": request.path,
            "full path": request.get_full_path(),
            "one key": q["a"],
            "getlist": q.getlist("a"),
            "converted": dict(q),
            "dict method": q.dict(),
        },
        json_dumps_params={"indent": 2},
    )


def posted(request):
    return JsonResponse({"method": request.method, "has fields": bool(request.POST)})


def referer(request):
    return JsonResponse({key: request.META.get(key) for key in ["HTTP_REFERRER", "HTTP_REFERER"]})


def truncate(request):
    return render(request, "truncate.html", {"title": "Middlemarch"})
