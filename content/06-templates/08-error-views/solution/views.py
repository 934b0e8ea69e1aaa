from django.core.exceptions import BadRequest, PermissionDenied
from django.http import Http404, HttpResponse, HttpResponseNotFound, JsonResponse
from django.shortcuts import render
from django.views.defaults import page_not_found, server_error

JOBS = {
    41: {"fault": "Buckled wheel", "state": "Ready to collect", "code": "7316", "pounds": 28},
    42: {"fault": "Slipping gears", "state": "Waiting for a cable", "code": "5094", "pounds": 19},
}
PARTS = ["bell", "chain", "inner-tube"]


def find_job(number):
    if number not in JOBS:
        raise Http404(f"There is no job {number}.")
    return JOBS[number]


def job(request, number):
    return render(request, "job.html", {"job": find_job(number)})


def invoice(request, number):
    found = find_job(number)
    if "code" not in request.GET:
        raise BadRequest("No code in the query")
    if request.GET["code"] != found["code"]:
        raise PermissionDenied("That is not the code on your ticket.")
    return render(request, "job.html", {"job": found, "show_price": True})


def estimate(request, number):
    raise RuntimeError("The supplier's price list could not be read")


def part(request, name):
    if name not in PARTS:
        return HttpResponseNotFound("Not stocked")
    return HttpResponse("In stock")


def api_job(request, number):
    return JsonResponse({"number": number, "state": find_job(number)["state"]})


def bad_request(request, exception):
    return render(request, "refused.html", {"why": "Check the address."}, status=400)


def forbidden(request, exception):
    print("Refused", request.path)
    return render(request, "refused.html", {"why": str(exception)}, status=403)


def not_found(request, exception):
    if request.path.startswith("/api/"):
        return JsonResponse({"error": "not found", "path": request.path}, status=404)
    return page_not_found(request, exception)


def crashed(request):
    if request.path.startswith("/api/"):
        return JsonResponse({"error": "server error"}, status=500)
    return server_error(request)
