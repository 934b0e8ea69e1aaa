import json

from django.http import HttpResponse
from django.shortcuts import render
from django.utils.html import format_html
from django.utils.safestring import mark_safe

TOP = """<!doctype html>
<title>Lost property</title>
<style>body { font-family: system-ui, sans-serif; margin: 1rem; }</style>
<h1>Lost property</h1>
"""


def old_search(request):
    q = request.GET.get("q", "")
    # Unsafe: never build HTML like this.
    result = "<p>Nothing handed in matches " + q + "</p>"
    return HttpResponse(TOP + result)


def search(request):
    return render(request, "search.html", {"q": request.GET.get("q", "")})


def shelf(request):
    context = {
        "rule": mark_safe("We keep things for <em>three months</em>."),
        "where": format_html("Try shelf 4 for <b>{}</b>.", request.GET.get("q", "")),
    }
    return render(request, "shelf.html", context)


def old_map(request):
    search_json = json.dumps({"q": request.GET.get("q", "")})
    return render(request, "old_map.html", {"search_json": search_json})


def new_map(request):
    return render(request, "map.html", {"search": {"q": request.GET.get("q", "")}})


def claim(request):
    item = request.GET.get("item", "")
    owner = request.GET.get("owner", "")
    context = {
        "summary": format_html("Claim for <strong>{}</strong>", item),
        "owner": owner,
        "claim": json.dumps({"item": item, "owner": owner}),
    }
    return render(request, "claim.html", context)
