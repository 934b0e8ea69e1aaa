from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.shortcuts import redirect, render

from .forms import PublisherForm
from .models import Publisher


def publisher_list(request):
    return render(request, "publishers.html", {"publishers": Publisher.objects.all()})


@login_required
def add_publisher(request):
    form = PublisherForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        publisher = form.save()
        messages.success(request, f"Added {publisher.name}.")
        return redirect("publishers")
    return render(request, "form.html", {"heading": "Add a publisher", "form": form})
