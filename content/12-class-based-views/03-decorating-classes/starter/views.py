from django.http import HttpResponse
from django.utils.decorators import method_decorator
from django.views import View
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt

from .decorators import staff_only


def plain(text):
    return HttpResponse(text, content_type="text/plain; charset=utf-8")


class Lockers(View):
    free = 12

    @staff_only
    def get(self, request):
        return plain(f"{self.free} lockers are free.")


class Route(View):
    def get(self, request, number):
        return plain(f"Route {number}: green holds, grade 6a.")

    @method_decorator(staff_only)
    def delete(self, request, number):
        return plain(f"Route {number} will be stripped tonight.")


class Takings(View):
    @method_decorator(staff_only)
    def dispatch(self, request, *args, **kwargs):
        return super().dispatch(request, *args, **kwargs)

    def get(self, request):
        return plain("£840 so far today.")


@method_decorator(staff_only, name="dispatch")
class Accidents(View):
    def get(self, request):
        return plain("One sprained ankle this month.")


class Board(View):
    def get(self, request):
        return plain("New routes on the slab this week.")


class Turnstile(View):
    def get(self, request):
        return plain("The turnstile is working.")

    @method_decorator(csrf_exempt)
    def post(self, request):
        return plain(f"{request.POST.get('member', 'A guest')} may climb.")


class Rota(View):
    def get(self, request, day):
        return plain(f"Sam opens up on {day}.")

    def put(self, request, day):
        return plain(f"Swap requested for {day}.")
