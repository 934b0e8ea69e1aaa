from datetime import UTC, datetime
from functools import wraps

from django.core import exceptions
from django.core.mail import EmailMessage, send_mail
from django.http import Http404, HttpResponse, StreamingHttpResponse
from django.middleware.csrf import rotate_token
from django.shortcuts import render
from django.template.response import TemplateResponse
from django.utils.cache import get_max_age, patch_cache_control, patch_vary_headers
from django.utils.decorators import method_decorator
from django.views import View
from django.views.decorators.http import require_GET


def plain(request, **captures):
    response = HttpResponse("tea " * int(request.GET.get("words", "1")), status=int(request.GET.get("status", "200")))
    for header in request.GET.getlist("header"):
        name, value = header.split(":", 1)
        response[name] = value
    return response


async def later(request):
    return HttpResponse("later")


def fail(request, kind):
    raise (Http404 if kind == "Http404" else getattr(exceptions, kind))("it <broke>")


def nothing(request):
    pass


def mapping(request):
    return {"a": 1}


def form(request):
    return render(request, "form.html")


def rotate(request):
    rotate_token(request)
    return HttpResponse()


def word(request):
    return TemplateResponse(request, request.GET.get("template", "word.html"), {"word": "view"})


def stream(request):
    def chunks():
        yield "one"
        yield ""
        print("between")
        if "break" in request.GET:
            raise exceptions.FieldError("midway")
        yield "two"

    return StreamingHttpResponse(chunks())


def changed(request):
    return datetime(2020, 1, 1, tzinfo=UTC)


def mail(request):
    subject, to = request.GET.get("subject", "Hi"), request.GET.getlist("to")
    sent = send_mail(subject, "Body", None, to)
    full = EmailMessage(
        "Re", "", "a@x.test", to, cc=["c@x.test"], bcc=["b@x.test"], reply_to=request.GET.getlist("reply")
    )
    full.extra_headers = {"X-Topic": request.GET.get("topic", "tea")}
    return HttpResponse(f"{sent} {full.send()}")


def is_staff(request):
    return "staff" in request.GET


def timed(view):
    @wraps(view)
    def wrapper(request, **captures):
        response = view(request, **captures)
        response["X-Timed"] = "1"
        return response

    return wrapper


def require_test(test):
    def decorator(view):
        def wrapper(request, **captures):
            if not test(request):
                return HttpResponse(status=403)
            request.checked = True
            return view(request, **captures)

        return wrapper

    return decorator


class Greeting(View):
    def dispatch(self, request, **captures):
        return super().dispatch(request, **captures)

    @method_decorator(timed)
    def get(self, request):
        return HttpResponse("hello")


@method_decorator([timed, require_GET], name="dispatch")
class Guarded(Greeting):
    pass


def cache_headers(case, request):
    response = HttpResponse(headers=case["headers"])
    for directives in case["patches"]:
        patch_cache_control(response, **directives)
    patch_vary_headers(response, case["vary"])
    return [response.get("Cache-Control"), response.get("Vary"), get_max_age(response)]
