from urllib.parse import quote, unquote

from .views import plain

# Browsers allow 4,096 bytes, and the name counts too.
LIMIT = 4000


def read_items(request):
    stored = request.COOKIES.get("shopping")
    return [unquote(item) for item in stored.split("|")] if stored else []


def show(request):
    return plain("\n".join(read_items(request)))


def add(request):
    items = [*read_items(request), request.GET.get("item", "milk")]
    value = "|".join(quote(item, safe="") for item in items)
    if len("|".join(items)) > LIMIT:
        return plain("The list is full", status=400)
    response = plain("Added")
    response.set_cookie("shopping", value)
    return response
