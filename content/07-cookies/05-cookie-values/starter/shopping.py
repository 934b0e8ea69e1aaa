from .views import plain


def read_items(request):
    stored = request.COOKIES.get("shopping")
    return stored.split(",") if stored else []


def show(request):
    return plain("\n".join(read_items(request)))


def add(request):
    items = [*read_items(request), request.GET.get("item", "milk")]
    response = plain("Added")
    response.set_cookie("shopping", ",".join(items))
    return response
