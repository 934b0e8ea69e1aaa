from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from .forms import PaperForm
from .models import Paper


def archive(request):
    form = PaperForm(request.POST, request.FILES) if request.method == "POST" else PaperForm()
    if form.is_valid():
        Paper.objects.create(title=form.cleaned_data["title"], scan=form.cleaned_data["scan"])
        return redirect("archive")
    return render(request, "archive.html", {"form": form, "papers": Paper.objects.order_by("pk")})


@require_POST
def withdraw(request, pk):
    paper = get_object_or_404(Paper, pk=pk)
    paper.delete()
    return redirect("archive")
