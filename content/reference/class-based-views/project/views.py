from django.contrib.auth.mixins import LoginRequiredMixin
from django.http import HttpResponse
from django.urls import reverse_lazy
from django.utils.decorators import method_decorator
from django.views import View
from django.views.decorators.cache import never_cache
from django.views.generic import (
    CreateView,
    DeleteView,
    DetailView,
    FormView,
    ListView,
    TemplateView,
    UpdateView,
)

from .forms import SubscribeForm
from .models import Tea


class Hello(View):
    greeting = "Hello"

    def get(self, request):
        return HttpResponse(self.greeting)


class About(TemplateView):
    template_name = "about.html"
    extra_context = {"founded": 1921}

    def get_context_data(self, **kwargs):
        return {**super().get_context_data(**kwargs), "hours": "9 to 5"}


class TeaList(ListView):
    model = Tea
    ordering = "name"
    paginate_by = 2


class TeaDetail(DetailView):
    model = Tea


class Subscribe(FormView):
    form_class = SubscribeForm
    template_name = "subscribe.html"
    success_url = reverse_lazy("teas")

    def form_valid(self, form):
        print("Subscribed:", form.cleaned_data["email"])
        return super().form_valid(form)


class TeaCreate(CreateView):
    model = Tea
    fields = ["name"]


class TeaUpdate(UpdateView):
    model = Tea
    fields = ["name"]


class TeaDelete(DeleteView):
    model = Tea
    success_url = reverse_lazy("teas")


@method_decorator(never_cache, name="dispatch")
class Fresh(Hello):
    greeting = "Freshly brewed"


class Members(LoginRequiredMixin, Hello):
    greeting = "Welcome back"
