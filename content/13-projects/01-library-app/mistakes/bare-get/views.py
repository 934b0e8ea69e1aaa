from django.core.paginator import Paginator
from django.db.models import Q
from django.shortcuts import get_object_or_404, render

from .models import Book, Publisher


def catalogue(request):
    books = Book.objects.select_related("publisher").order_by("title", "pk")
    q = request.GET.get("q", "").strip()
    if q:
        books = books.filter(Q(title__icontains=q) | Q(author__icontains=q))
    publishers = Publisher.objects.all()
    chosen = next((one for one in publishers if str(one.pk) == request.GET.get("publisher")), None)
    if chosen:
        books = books.filter(publisher=chosen)
    page = Paginator(books, 6).get_page(request.GET.get("page"))
    return render(request, "catalogue.html", {"page": page, "q": q, "publishers": publishers, "chosen": chosen})


def book_detail(request, pk):
    return render(request, "book.html", {"book": Book.objects.get(pk=pk)})
