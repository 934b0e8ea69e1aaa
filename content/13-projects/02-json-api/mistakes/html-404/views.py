import json
from hashlib import sha256

from django.http import Http404, HttpResponse, JsonResponse
from django.urls import reverse

from .api import ApiView, Refusal, read_json
from .forms import AnimalForm
from .models import SPECIES, Animal


class Species(ApiView):
    def get(self, request, name):
        if name not in SPECIES:
            raise Refusal(404, "We do not take that species.")
        return JsonResponse({"species": name, "waiting": Animal.objects.filter(species=name).count()})


def describe(animal):
    return {"id": animal.pk, "chip": animal.chip, "name": animal.name, "species": animal.species, "age": animal.age}


def etag(animal):
    return '"' + sha256(json.dumps(describe(animal)).encode()).hexdigest() + '"'


def show(animal, status=200):
    return JsonResponse(describe(animal), status=status, headers={"ETag": etag(animal)})


def save(animal, data):
    form = AnimalForm(data)
    if not form.is_valid():
        raise Refusal(400, "Some fields are wrong.", fields=form.errors)
    if Animal.objects.filter(chip=form.cleaned_data["chip"]).exclude(pk=animal.pk).exists():
        raise Refusal(409, "Another animal has that chip.")
    for name, value in form.cleaned_data.items():
        setattr(animal, name, value)
    animal.save()
    return animal


def find(request, pk):
    animal = Animal.objects.filter(pk=pk).first()
    if animal is None:
        raise Http404("No such animal.")
    expected = request.headers.get("If-Match")
    if expected is not None and expected != etag(animal):
        raise Refusal(412, "The record has changed since you read it.")
    return animal


class AnimalList(ApiView):
    def get(self, request):
        animals = Animal.objects.order_by("pk")
        if species := request.GET.get("species"):
            animals = animals.filter(species=species)
        return JsonResponse({"animals": [describe(animal) for animal in animals]})

    def post(self, request):
        animal = save(Animal(), read_json(request))
        response = show(animal, status=201)
        response.headers["Location"] = reverse("animal", args=[animal.pk])
        return response


class AnimalDetail(ApiView):
    def get(self, request, pk):
        return show(find(request, pk))

    def put(self, request, pk):
        return show(save(find(request, pk), read_json(request)))

    def patch(self, request, pk):
        animal = find(request, pk)
        return show(save(animal, describe(animal) | read_json(request)))

    def delete(self, request, pk):
        find(request, pk).delete()
        return HttpResponse(status=204)
