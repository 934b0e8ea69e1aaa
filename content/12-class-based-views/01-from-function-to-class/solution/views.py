from django.http import HttpResponse, HttpResponseNotAllowed
from django.views import View


def plain(text, status=200):
    return HttpResponse(text, content_type="text/plain; charset=utf-8", status=status)


def depot(request):
    if request.method == "GET":
        return plain("The Leeds depot is open.")
    if request.method == "OPTIONS":
        return HttpResponse(headers={"Allow": "GET, OPTIONS"})
    return HttpResponseNotAllowed(["GET", "OPTIONS"])


class Depot(View):
    town = "Leeds"

    def get(self, request):
        return plain(f"The {self.town} depot is open.")


class Queue(View):
    served = 0

    def get(self, request):
        self.served += 1
        return plain(f"You are customer {self.served}.")


class Quote(View):
    rate = 2
    limit = 30

    def get(self, request, kg):
        if kg > self.limit:
            return plain("Too heavy", status=400)
        return plain(f"Price: {kg * self.rate}")
