from django.http import HttpResponse
from django.views import View

from .tiny import TinyView


def plain(text):
    return HttpResponse(text, content_type="text/plain; charset=utf-8")


class Vent(View):
    def setup(self, request, *args, **kwargs):
        super().setup(request, *args, **kwargs)
        self.label = f"Vent {kwargs['number']}"

    def dispatch(self, request, *args, **kwargs):
        response = super().dispatch(request, *args, **kwargs)
        response["X-Device"] = self.label
        return response

    def get(self, request, number):
        return plain(f"{self.label} is half open.")

    def post(self, request, number):
        return plain(f"{self.label} is opening.")


class Sprinkler(TinyView):
    def get(self, request, bed):
        return plain(f"Bed {bed} is dry.")

    def put(self, request, bed):
        self.litres = getattr(self, "litres", 0) + 5
        return plain(f"Gave bed {bed} {self.litres} litres.")

    def drain(self, request, bed):
        return plain("The tank is now empty.")


class Alarm(TinyView):
    def delete(self, request):
        return plain("Silenced.")

    def post(self, request):
        return plain("Ringing.")
