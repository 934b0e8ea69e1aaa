from django.core.paginator import Paginator
from django.db.models import Q
from django.shortcuts import get_object_or_404, render

from .models import Book, Publisher


def catalogue(request):
    # Stages 1, 2 and 3
    return render(request, "catalogue.html", {"publishers": Publisher.objects.all()})


def book_detail(request, pk):
    # Stage 1
    return render(request, "unbuilt.html", status=501)
