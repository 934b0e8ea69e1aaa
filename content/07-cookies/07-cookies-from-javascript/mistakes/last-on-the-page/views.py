from django.core.paginator import Paginator
from django.http import Http404
from django.shortcuts import redirect, render
from django.urls import reverse

from .stock import RECORDS


def page_size(request):
    try:
        size = int(request.COOKIES.get("per_page", ""))
    except ValueError:
        return 5
    return size if 1 <= size <= 20 else 5


def home(request):
    return render(request, "home.html")


def record_list(request):
    paginator = Paginator(RECORDS, page_size(request))
    page = paginator.get_page(request.GET.get("page"))
    return render(request, "records.html", {"page": page, "sizes": [3, 5, 10, 20]})


def find_record(request, number):
    if not 1 <= number <= len(RECORDS):
        raise Http404("No such record")
    page = number // page_size(request) + 1
    return redirect(f"{reverse('records')}?page={page}")
