from django.core.paginator import Paginator
from django.shortcuts import redirect, render

from .stock import RECORDS


def home(request):
    return render(request, "home.html")


def record_list(request):
    paginator = Paginator(RECORDS, request.COOKIES.get("per_page", "5"))
    page = paginator.get_page(request.GET.get("page"))
    return render(request, "records.html", {"page": page, "sizes": [3, 5, 10, 20]})


def find_record(request, number):
    return redirect("records")
