from datetime import UTC, datetime
from io import BytesIO

from django.core.exceptions import BadRequest, PermissionDenied, SuspiciousOperation
from django.http import (
    FileResponse,
    Http404,
    HttpResponse,
    HttpResponseBadRequest,
    HttpResponseForbidden,
    HttpResponseGone,
    HttpResponseNotAllowed,
    HttpResponseNotFound,
    HttpResponseNotModified,
    HttpResponsePermanentRedirect,
    HttpResponseRedirect,
    HttpResponseServerError,
    JsonResponse,
    StreamingHttpResponse,
)
from django.shortcuts import redirect

from .raised import raised

ERRORS = {
    "missing": Http404,
    "denied": PermissionDenied,
    "bad": BadRequest,
    "suspicious": SuspiciousOperation,
}


def receipt(request):
    return HttpResponse(
        "One pot of tea",
        content_type="text/plain; charset=utf-8",
        status=201,
        reason="Brewed",
        headers={"X-Table": "4"},
    )


def order(request, pk):
    return JsonResponse({"order": pk})


def bad_header(request):
    return HttpResponse(headers={"X-Note": "two\nlines"})


def price_list(request):
    file = BytesIO(b"tea,2\njam,3\n")
    return FileResponse(file, as_attachment=True, filename="prices.csv")


def countdown(request):
    def lines():
        for number in (3, 2, 1):
            yield f"{number}\n"

    return StreamingHttpResponse(lines(), content_type="text/plain")


def fail(request, kind):
    raise ERRORS.get(kind, Exception)("No tea today")


def status_and_url(response):
    return [response.status_code, response.url]


def reading(request):
    response = HttpResponse("Café", status=201)
    return JsonResponse({
        "status_code": response.status_code,
        "reason_phrase": response.reason_phrase,
        "content": list(response.content),
        "text": response.text,
        "tell": response.tell(),
        "charset": response.charset,
        "streaming": response.streaming,
        "header": response["content-type"],
        "header, missing": raised(lambda: response["ETag"]),
        "get": response.get("ETag", "none"),
        "has_header": response.has_header("ETag"),
        "items": list(response.items()),
    })


def changing(request):
    rows = {}

    response = HttpResponse("Tea", headers={"X-Table": "4"})
    response.write("pot")
    rows["write"] = [response.text, response.get("X-Table")]

    response = HttpResponse("Tea", headers={"X-Table": "4"})
    response.writelines(["cup", "s"])
    rows["writelines"] = [response.text, response.get("X-Table")]

    response = HttpResponse("Tea", headers={"X-Table": "4"})
    response.content = "Jam"
    rows["content"] = [response.text, response.get("X-Table")]

    response = HttpResponse("Tea", headers={"X-Table": "4"})
    response["X-Table"] = 9
    rows["set"] = [response.text, response.get("X-Table")]

    response = HttpResponse("Tea", headers={"X-Table": "4"})
    response.setdefault("X-Table", "9")
    rows["setdefault"] = [response.text, response.get("X-Table")]

    response = HttpResponse("Tea", headers={"X-Table": "4"})
    del response["X-Table"]
    rows["remove"] = [response.text, response.get("X-Table")]

    return JsonResponse(rows)


def subclasses(request):
    return JsonResponse({
        "permanent redirect": HttpResponsePermanentRedirect("/new/").status_code,
        "redirect": HttpResponseRedirect("/new/").status_code,
        "not modified": HttpResponseNotModified().status_code,
        "bad request": HttpResponseBadRequest().status_code,
        "forbidden": HttpResponseForbidden().status_code,
        "not found": HttpResponseNotFound().status_code,
        "not allowed": HttpResponseNotAllowed(["GET"]).status_code,
        "gone": HttpResponseGone().status_code,
        "server error": HttpResponseServerError().status_code,
    })


def redirects(request):
    return JsonResponse({
        "URL": status_and_url(redirect("/menu/")),
        "name": status_and_url(redirect("order", 7)),
        "name and keyword": status_and_url(redirect("order", pk=7)),
        "permanent": status_and_url(redirect("/menu/", permanent=True)),
        "preserve": status_and_url(redirect("/menu/", preserve_request=True)),
        "both": status_and_url(redirect("/menu/", permanent=True, preserve_request=True)),
    })


def json_bodies(request):
    return JsonResponse({
        "object": JsonResponse({"cups": 2}).text,
        "list": raised(lambda: JsonResponse([1, 2])),
        "safe": JsonResponse([1, 2], safe=False).text,
        "escaped": JsonResponse({"at": "café"}).text,
        "unescaped": JsonResponse({"at": "café"}, json_dumps_params={"ensure_ascii": False}).text,
        "date": JsonResponse({"at": datetime(2030, 1, 5, tzinfo=UTC)}).text,
    })
