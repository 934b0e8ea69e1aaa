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
    return plain(reverse("hut", args=[name]))


def stage_page(request, trail, stage):
    return plain(f"Stage {stage} of {trail}")
