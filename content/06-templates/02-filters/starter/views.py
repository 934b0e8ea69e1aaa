from datetime import timedelta

from django.shortcuts import render
from django.utils import timezone
from django.utils.dateparse import parse_date


def recording(request, template):
    now = timezone.now()
    context = {
        "title": "Locus Iste and Other Motets",
        "notes": "Breathe before the last phrase and watch the conductor for the pause, which is longer than you think.",
        "parts": ["Soprano", "Alto", "Tenor", "Bass"],
        "soloist": None,
        "week": 6,
        "size": 4823449,
        "recorded": now - timedelta(days=3, hours=2),
        "concert": now + timedelta(days=16, hours=5),
        "tickets": 0,
    }
    return render(request, template, context)


def notice(request):
    context = {
        "title": request.GET.get("title", "Untitled"),
        "on": parse_date(request.GET.get("on", "")),
        "singers": request.GET.getlist("singer"),
    }
    return render(request, "notice.html", context)
