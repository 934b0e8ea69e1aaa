from urllib.parse import quote, unquote

from django.http import HttpResponse


def plain(text, status=200):
    return HttpResponse(text, content_type="text/plain; charset=utf-8", status=status)


def tonight(request):
    return plain(f"Tonight: {request.COOKIES.get('dish', 'leftovers')}")


def pin(request):
    response = plain("Pinned")
    response.set_cookie("dish", request.GET.get("dish", "soup"))
    return response


def write_note(request):
    response = plain("Note saved")
    response.set_cookie("note", quote(request.GET.get("text", ""), safe=""))
    return response


def read_note(request):
    return plain(unquote(request.COOKIES.get("note", "")) or "No note")


def pancakes(request):
    servings = int(request.COOKIES.get("servings", "2"))
    response = plain(f"{servings} eggs, {servings * 50} g flour, {servings * 150} ml milk")
    response.set_cookie("servings", servings)
    return response
