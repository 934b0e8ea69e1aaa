from django.http import HttpResponse
from django.urls import NoReverseMatch, reverse


def plain(*lines, status=200):
    return HttpResponse("\n".join(lines), content_type="text/plain; charset=utf-8", status=status)


def home(request):
    return plain(
        "typed:  /trails/pennine-way/1/",
        "args:   " + reverse("stage", args=["pennine-way", 1]),
        "kwargs: " + reverse("stage", kwargs={"stage": 1, "trail": "pennine-way"}),
        "hut:    " + reverse("hut", args=["Refuge du Goûter"], query={"beds": 2}),
    )


def hut(request, name):
    return plain(f"Welcome to {name}.")


def find_hut(request):
    name = request.headers.get("X-Hut", "")
    try:
        return plain(reverse("hut", args=[name]))
    except NoReverseMatch:
        return plain("No hut can have that name.", status=400)


def stage_page(request, trail, stage):
    lines = [f"Stage {stage} of {trail}"]
    if stage > 1:
        lines.append(f"Back: /walks/{trail}/stage/{stage - 1}/")
    lines.append(f"On: /walks/{trail}/stage/{stage + 1}/")
    return plain(*lines)
