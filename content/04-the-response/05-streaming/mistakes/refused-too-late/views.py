import time

from django.http import HttpResponse, StreamingHttpResponse


def readings():
    for degrees in (200, 450, 700, 950):
        time.sleep(0.4)
        yield f"{degrees} degrees\n"


def all_at_once(request):
    return HttpResponse(readings(), content_type="text/plain")


def live(request):
    response = StreamingHttpResponse(readings(), content_type="text/plain")
    print("The view is returning")
    return response


def faulty(request):
    def lines():
        yield "200 degrees\n"
        raise RuntimeError("The thermometer melted")

    return StreamingHttpResponse(lines(), content_type="text/plain")


def cooling(request, start, step):
    def lines():
        if step == 0:
            return HttpResponse("It would never cool.", content_type="text/plain", status=400)
        for degrees in range(start, 50, -step):
            yield f"{degrees} degrees\n"
        yield "Safe to open\n"

    return StreamingHttpResponse(lines(), content_type="text/plain")
