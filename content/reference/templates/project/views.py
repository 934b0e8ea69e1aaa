from datetime import UTC, datetime

from django.shortcuts import render

CONTEXT = {
    "name": "Ada",
    "line": "time for more tea",
    "poem": "red\nblue",
    "html": "<b>Hot tea</b>",
    "count": 3,
    "nothing": None,
    "empty": [],
    "tags": ["tea", "jam", "bun"],
    "marks": ["<", ">"],
    "plant": {"name": "mint", "height": 30},
    "plants": [
        {"name": "sage", "kind": "herb"},
        {"name": "dill", "kind": "herb"},
        {"name": "oak", "kind": "tree"},
    ],
    "sown": datetime(2030, 3, 1, 14, 5, tzinfo=UTC),
    "picked": datetime(2030, 3, 10, 14, 5, tzinfo=UTC),
    "greet": lambda: "Hello",
}


def sheet(request, name):
    return render(request, f"{name}.txt", CONTEXT, content_type="text/plain; charset=utf-8")


def order(request):
    return render(request, "order.html")
