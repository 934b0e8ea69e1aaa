from django.http import HttpResponse, HttpResponseGone, HttpResponseNotFound

MINUTES_LEFT = {1: 0, 2: 25, 3: 0, 4: 8}
SCRAPPED = {5, 6}


def board(request):
    response = HttpResponse(content_type="text/plain; charset=utf-8")
    response.write("Machines\n")
    response.writelines(f"{number}: {left} min\n" for number, left in MINUTES_LEFT.items())
    response.headers["Refresh"] = "60"
    response.headers["X-Draft"] = "yes"
    del response.headers["x-draft"]
    print(len(response.getvalue()), "bytes in", response.charset)
    return response


def closed(request):
    response = HttpResponse("Open until 22:00", content_type="text/plain")
    response.content = "Flooded. Back tomorrow."
    response.status_code = 503
    print(response.reason_phrase)
    return response


def sign(request):
    return HttpResponse("Séché", content_type="text/plain; charset=utf-8")


def old_sign(request):
    return HttpResponse("Séché", content_type="text/plain; charset=iso-8859-1")


def machine(request, number):
    if number in SCRAPPED:
        return HttpResponseGone("Scrapped.", content_type="text/plain")
    if number not in MINUTES_LEFT:
        return HttpResponseNotFound("No such machine.", content_type="text/plain")
    if MINUTES_LEFT[number] > 0:
        response = HttpResponse("In use.", content_type="text/plain", status=503)
        response.reason_phrase = "Still Spinning"
        response.headers["Retry-After"] = MINUTES_LEFT[number]
        return response
    return HttpResponse(f"Machine {number} is free.", content_type="text/plain")
