from django.http import HttpResponse, JsonResponse
from django.urls import reverse

from .api import ApiView, Refusal
from .forms import AnimalForm
from .models import SPECIES, Animal


class Species(ApiView):
    def get(self, request, name):
        if name not in SPECIES:
            raise Refusal(404, "We do not take that species.")
        return JsonResponse({"species": name, "waiting": Animal.objects.filter(species=name).count()})


class AnimalList(ApiView):
    def get(self, request):
        raise Refusal(501, "Not built yet.")


class AnimalDetail(ApiView):
    def get(self, request, pk):
        raise Refusal(501, "Not built yet.")
