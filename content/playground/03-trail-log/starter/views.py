from django.urls import reverse_lazy
from django.views.generic import CreateView, ListView

from .forms import WalkForm
from .models import Walk


class WalkList(ListView):
    queryset = Walk.objects.select_related("trail")
    template_name = "walks.html"
    context_object_name = "walks"


class NewWalk(CreateView):
    form_class = WalkForm
    template_name = "new.html"
    success_url = reverse_lazy("walks")
