from django.utils.crypto import get_random_string

from .bridge import CLOSED, TOTALS, plain


def reference(get_response):
    def middleware(request):
        code = get_random_string(8)
        response = get_response(request)
        response["X-Reference"] = code
        print(code, request.path, response.status_code)
        return response

    return middleware


class WeightLimit:
    def __init__(self, get_response):
        self.get_response = get_response

    def __call__(self, request):
        tonnes = request.headers.get("X-Tonnes", "")
        if tonnes.isdecimal() and int(tonnes) > 18:
            return plain("The limit is 18 tonnes.", status=403)
        return self.get_response(request)


def closed_lanes(get_response):
    def middleware(request):
        for lane in CLOSED:
            if request.path.startswith(f"/lanes/{lane}"):
                response = plain(f"Lane {lane} is closed", status=503)
                response["Retry-After"] = 600
                return response
        return get_response(request)

    return middleware


def count_traffic(get_response):
    def middleware(request):
        if request.path.startswith("/lanes/"):
            TOTALS["vehicles"] += 1
        return get_response(request)

    return middleware
