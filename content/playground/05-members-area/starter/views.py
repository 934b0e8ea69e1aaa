from django.contrib.auth.decorators import login_required
from django.shortcuts import render


@login_required
def clubhouse(request):
    return render(request, "clubhouse.html")
