from django.http import HttpResponse, QueryDict


def show(query):
    lines = [f"{key}: {', '.join(query.getlist(key))}" for key in query]
    return HttpResponse("\n".join(lines), content_type="text/plain; charset=utf-8")


def in_stock(request):
    request.GET["stock"] = "yes"
    return show(request.GET)


def staff_picks(request):
    query = request.GET.copy()
    query["stock"] = "yes"
    query.appendlist("genre", "poetry")
    query.setlist("format", ["paperback", "hardback"])
    query.setdefault("sort", "title")
    query.setlistdefault("language", ["en", "fr"])
    return show(query)


def cheapest(request):
    query = request.GET.copy()
    query.update({"sort": "price"})
    return show(query)


def shelf(request):
    query = QueryDict.fromkeys(["new", "signed", "reduced"], value="yes", mutable=True)
    query.popitem()
    query.setlist("was_signed", query.pop("signed"))
    return show(query)


def books(request):
    query = request.GET.copy()
    for category in query.pop("category", []):
        query.appendlist("genre", category)
    query.setdefault("sort", "title")
    query.update({"per_page": "20"})
    return show(query)
