from django.contrib import messages
from django.contrib.auth.decorators import login_required, permission_required
from django.shortcuts import get_object_or_404, redirect, render

from .forms import BookForm
from .models import Book


def book_form(request, heading, book):
    form = BookForm(request.POST) if request.method == "POST" else BookForm(instance=book)
    if form.is_valid():
        saved = form.save()
        messages.success(request, f"Saved {saved.title}.")
        return redirect(saved)
    return render(request, "form.html", {"heading": heading, "form": form})


@login_required
def add_book(request):
    return book_form(request, "Add a book", None)


@login_required
def edit_book(request, pk):
    return book_form(request, "Edit a book", get_object_or_404(Book, pk=pk))


@login_required
@permission_required("app.delete_book", raise_exception=True)
def delete_book(request, pk):
    book = get_object_or_404(Book, pk=pk)
    if request.method != "POST":
        return render(request, "confirm_delete.html", {"book": book})
    book.delete()
    messages.success(request, f"Deleted {book.title}.")
    return redirect("catalogue")
