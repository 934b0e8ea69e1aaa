from django.shortcuts import render

from .models import Exhibit


def exhibits(request):
    rows = list(Exhibit.objects.all())
    return render(request, "exhibits.html", {"exhibits": rows})
