from django.http import HttpResponseNotFound
from django.shortcuts import render

CLASSES = [
    {"name": "Snowploughs", "min_age": 4, "places": 6, "instructors": ["Anja", "Luc", "Marta"]},
    {"name": "First Turns", "min_age": 6, "places": 0, "instructors": ["Luc"]},
    {"name": "Red Runs", "min_age": 10, "places": 2, "instructors": ["Marta", "Piet"]},
    {"name": "Off Piste", "min_age": 16, "places": 5, "instructors": ["Piet"]},
]


def timetable(request):
    closed = request.GET.get("day") == "sunday"
    return render(request, "classes.html", {"classes": [] if closed else CLASSES})


def ski_class(request, name):
    for found in CLASSES:
        if found["name"] == name:
            return render(request, "class.html", {"class": found})
    return HttpResponseNotFound("No such class")


def race(request):
    runs = []
    for entry in request.GET.getlist("run"):
        name, _, time = entry.partition(":")
        runs.append({"name": name, "seconds": int(time) if time.isdecimal() else None})
    runs.sort(key=lambda run: (run["seconds"] is None, run["seconds"] or 0))
    return render(request, "race.html", {"runs": runs})


def pupil(request, name):
    return render(request, "pupil.html", {"name": name})
