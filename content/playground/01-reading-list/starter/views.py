from django.http import JsonResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST


def reading_list(request):
    return render(request, "list.html", {"books": request.session.get("books", [])})


@require_POST
def add_book(request):
    title = request.POST.get("title", "").strip()
    if title:
        request.session["books"] = [*request.session.get("books", []), title]
    return redirect("reading-list")


def books_as_json(request):
    return JsonResponse({"books": request.session.get("books", [])})
