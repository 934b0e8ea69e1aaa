from django.shortcuts import get_object_or_404
from django.urls import reverse_lazy
from django.views.generic import DetailView, FormView, ListView

from .forms import DonationForm
from .models import Bed, Plant


class PlantList(ListView):
    queryset = Plant.objects.filter(quarantined=False)
    ordering = "name"
    paginate_by = 4


class PlantDetail(DetailView):
    queryset = Plant.objects.filter(quarantined=False)

    def get_context_data(self, **kwargs):
        context = super().get_context_data(**kwargs)
        context["on_show"] = Plant.objects.filter(bed=self.object.bed, quarantined=False).count()
        return context


class Donate(FormView):
    form_class = DonationForm
    template_name = "donate.html"
    success_url = reverse_lazy("welcome")

    def form_valid(self, form):
        nursery = Bed.objects.get(slug="nursery")
        Plant.objects.create(name=form.cleaned_data["name"], bed=nursery)
        return super().form_valid(form)


class BedPlants(PlantList):
    def get_queryset(self):
        self.bed = get_object_or_404(Bed, slug=self.kwargs["slug"])
        return super().get_queryset().filter(bed=self.bed)

    def get_context_data(self, **kwargs):
        return {"bed": self.bed}
