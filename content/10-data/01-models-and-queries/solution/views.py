from django.db.models import F
from django.forms.models import model_to_dict
from django.http import JsonResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from .forms import CheeseForm
from .models import Cheese, Maker


def cellar(request):
    cheeses = Cheese.objects.filter(wheels__gt=0).order_by("name")
    return render(request, "cellar.html", {"cheeses": cheeses})


def label(request, pk):
    cheese = Cheese.objects.get(pk=pk)
    return JsonResponse(model_to_dict(cheese))


def add(request):
    form = CheeseForm(request.POST) if request.method == "POST" else CheeseForm()
    if form.is_valid():
        data = form.cleaned_data
        maker, _ = Maker.objects.get_or_create(name=data["maker"])
        Cheese.objects.create(name=data["name"], maker=maker, months=data["months"], wheels=data["wheels"])
        return redirect("cellar")
    return render(request, "add.html", {"form": form})


@require_POST
def month_end(request):
    Cheese.objects.update(months=F("months") + 1)
    return redirect("cellar")


@require_POST
def clear_out(request):
    Cheese.objects.filter(months__gt=24).delete()
    return redirect("cellar")


def ready(request):
    months = int(request.GET["months"])
    cheeses = Cheese.objects.filter(months__gte=months).order_by("-months").select_related("maker")
    return JsonResponse({"cheeses": [{"name": cheese.name, "maker": cheese.maker.name} for cheese in cheeses]})


@require_POST
def sell(request, pk):
    cheese = Cheese.objects.get(pk=pk)
    if cheese.wheels == 1:
        cheese.delete()
    else:
        cheese.wheels -= 1
        cheese.save()
    return redirect("cellar")
