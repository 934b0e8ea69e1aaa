from django.core.exceptions import MiddlewareNotUsed, PermissionDenied
from django.http import HttpResponse, JsonResponse
from django.utils.deprecation import MiddlewareMixin


def stamp_request(get_response):
    def middleware(request):
        request.stamp = "seen"
        if request.GET.get("at") == "gate":
            return HttpResponse("gate", status=418)
        if request.GET.get("at") == "deny":
            raise PermissionDenied("denied")
        if request.GET.get("at") == "elsewhere":
            request.urlconf = "app.handlers"
        response = get_response(request)
        if isinstance(response, dict):
            return JsonResponse(response)
        response["X-Stamp"] = "1"
        response.set_cookie("stamp", "1")
        return response

    return middleware


def unused(get_response):
    raise MiddlewareNotUsed


class Outer:
    def __init__(self, get_response):
        self.get_response = get_response

    def __call__(self, request):
        response = self.get_response(request)
        if request.GET.get("at") == "rewrite":
            response.status_code = 202
            response.content = "rewritten"
        return response

    def process_view(self, request, view, args, kwargs):
        print("outer view", view.__name__, len(args), len(kwargs))
        return HttpResponse("instead") if request.GET.get("at") == "view" else None

    def process_exception(self, request, exception):
        print("outer exception", type(exception).__name__)
        return HttpResponse("rescued", status=503) if request.GET.get("at") == "rescue" else None

    def process_template_response(self, request, response):
        response.context_data["word"] += " outer"
        return None if request.GET.get("at") == "forget" else response


class Inner(MiddlewareMixin):
    def process_request(self, request):
        return HttpResponse("early", status=401) if request.GET.get("at") == "request" else None

    def process_view(self, request, view, args, kwargs):
        print("inner view")

    def process_exception(self, request, exception):
        print("inner exception")

    def process_template_response(self, request, response):
        response.context_data["word"] += " inner"
        return response

    def process_response(self, request, response):
        if request.GET.get("at") == "response":
            raise KeyError("late")
        response["X-Inner"] = "1"
        return response
