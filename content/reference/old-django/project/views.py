from django.http import HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.template import loader
from django.urls import reverse


def archive(request, year):
    return HttpResponse(f"Posts from {year}", content_type="text/plain")


def this_year(request):
    return redirect(reverse("archive", kwargs={"year": 2025}))


def hello(request):
    name = request.GET["name"] if "name" in request.GET else "stranger"
    return render(request, "hello.html", {"name": name})


def letter(request):
    template = loader.get_template("letter.txt")
    return HttpResponse(template.render({"name": "Ada"}, request), content_type="text/plain")


def either(request):
    wanted = request.get_preferred_type(["text/html", "application/json"])
    if wanted == "application/json":
        response = JsonResponse({"name": "Ada"})
    else:
        response = render(request, "hello.html", {"name": "Ada"})
    response.headers["Vary"] = "Accept"
    return response


def body(request):
    return JsonResponse({"bytes": len(request.body)})


def who(request):
    return HttpResponse("A member" if request.user.is_authenticated else "A guest")


def upload(request):
    notes = request.FILES["notes"]
    return JsonResponse({"name": notes.name, "type": notes.content_type, "bytes": len(notes.read())})
