from functools import wraps

from django.http import HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.decorators import method_decorator
from django.views import View


def describe(request, *args, **kwargs):
    match = request.resolver_match
    here = reverse("shop:item", args=[1], current_app=match.namespace)
    return JsonResponse({"args": args, "kwargs": kwargs, "match": repr(match), "name": match.view_name, "here": here})


def leave(request):
    flags = dict.fromkeys(request.GET.getlist("flag"), True)
    return redirect(request.GET["to"], *request.GET.getlist("arg"), **flags)


def stamped(label):
    def decorator(view):
        @wraps(view)
        def wrapper(request, *args, **kwargs):
            response = view(request, *args, **kwargs)
            response["X-Stamps"] = response.get("X-Stamps", "") + label
            return response

        return wrapper

    return decorator


class Greeting(View):
    word = "Hello"

    def get(self, request, name):
        return HttpResponse(f"{self.word}, {name} {self.kwargs['name']}")

    def post(self, request, name):
        return HttpResponse(status=201)


class ReadOnly(Greeting):
    http_method_names = ["get"]


class Empty(View):
    pass


class Forgetful(Greeting):
    def setup(self, request, *args, **kwargs):
        pass


@method_decorator([stamped("a"), stamped("b")], name="dispatch")
class Stamped(View):
    @method_decorator(stamped("c"))
    def get(self, request):
        return HttpResponse(type(self).__name__)


class Mixed(View):
    def get(self, request):
        pass

    async def post(self, request):
        pass


def misuse(case, request):
    return {"Greeting": Greeting, "Mixed": Mixed}[case["view"]].as_view(**case["arguments"]).view_initkwargs
