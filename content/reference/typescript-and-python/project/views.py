from django.http import Http404, HttpResponse, JsonResponse, QueryDict

from .raised import raised


def table(request, number):
    if number > 12:
        raise Http404("No such table")
    dishes = request.GET.getlist("dish")
    response = JsonResponse({"table": number, "dishes": dishes})
    response.set_cookie("table", number, max_age=3600)
    return response


def mapping(request):
    d = request.GET.copy()
    before = {"dish": d["dish"], "wine": d.get("wine", "none")}
    d["wine"] = "red"
    del d["dish"]
    return JsonResponse({**before, "has dish": "dish" in d, "items": list(d.items())})


def differences(request):
    answers = {
        "empty list": bool([]),
        "empty QueryDict": bool(QueryDict()),
        "text plus number": raised(lambda: "2" + 1),
        "a word as a number": raised(lambda: int("two")),
        "a blank as a number": raised(lambda: int("")),
        "length": len("🍵"),
        "division": 4 / 2,
    }
    lines = [f"{question}: {answer}\n" for question, answer in answers.items()]
    return HttpResponse(lines, content_type="text/plain")
