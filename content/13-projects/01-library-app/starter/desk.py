from django.contrib import messages
from django.contrib.auth.decorators import login_required, permission_required
from django.shortcuts import get_object_or_404, redirect, render

from .forms import BookForm
from .models import Book


def add_book(request):
    # Stage 5
    return render(request, "unbuilt.html", status=501)


def edit_book(request, pk):
    # Stage 5
    return render(request, "unbuilt.html", status=501)


def delete_book(request, pk):
    # Stage 6
    return render(request, "unbuilt.html", status=501)
