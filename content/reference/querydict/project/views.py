from django.http import JsonResponse, QueryDict

from .raised import raised


def careless(request):
    return JsonResponse({"size": request.GET["size"]})


def immutable(request):
    request.GET["page"] = "3"
    return JsonResponse(request.GET.dict())


def reading(request):
    q = request.GET
    return JsonResponse({
        "get": q.get("size"),
        "get, missing": q.get("colour"),
        "get, default": q.get("colour", "red"),
        "get, blank": q.get("note", "none"),
        "required": q["page"],
        "required, missing": raised(lambda: q["colour"]),
        "getlist": q.getlist("size"),
        "getlist, missing": q.getlist("colour"),
        "getlist, default": q.getlist("colour", ["red"]),
        "present": "note" in q,
    })


def everything(request):
    q = request.GET
    return JsonResponse({
        "count": len(q),
        "keys": list(q.keys()),
        "values": list(q.values()),
        "items": list(q.items()),
        "lists": list(q.lists()),
        "dict": q.dict(),
        "all values": dict(q),
        "urlencode": q.urlencode(),
    })


def changing(request):
    rows = {}

    q = request.GET.copy()
    q["size"] = "L"
    rows["set"] = q.urlencode()

    q = request.GET.copy()
    q.setlist("size", ["L", "XL"])
    rows["setlist"] = q.urlencode()

    q = request.GET.copy()
    q.appendlist("size", "L")
    rows["appendlist"] = q.urlencode()

    q = request.GET.copy()
    q.update({"page": "3"})
    rows["update"] = q.urlencode()

    q = request.GET.copy()
    q.setdefault("sort", "new")
    rows["setdefault"] = q.urlencode()

    q = request.GET.copy()
    q.setlistdefault("size", ["L"])
    rows["setlistdefault"] = q.urlencode()

    q = request.GET.copy()
    del q["size"]
    rows["remove"] = q.urlencode()

    q = request.GET.copy()
    q.pop("size")
    rows["pop"] = q.urlencode()

    q = request.GET.copy()
    q.popitem()
    rows["popitem"] = q.urlencode()

    q = request.GET.copy()
    q.clear()
    rows["clear"] = q.urlencode()

    return JsonResponse(rows)


def returned(request):
    rows = {}

    q = request.GET.copy()
    rows["pop"] = q.pop("page")

    q = request.GET.copy()
    rows["pop, missing"] = raised(lambda: q.pop("sort"))

    q = request.GET.copy()
    rows["pop, default"] = q.pop("sort", None)

    q = request.GET.copy()
    rows["popitem"] = q.popitem()

    q = request.GET.copy()
    rows["setdefault"] = q.setdefault("size", "L")

    q = request.GET.copy()
    rows["setlistdefault"] = q.setlistdefault("size", ["L"])

    return JsonResponse(rows)


def making(request):
    return JsonResponse({
        "repeated": QueryDict("a=1&a=2").getlist("a"),
        "decoded": QueryDict("q=tea+%26+jam").get("q"),
        "bare key": QueryDict("gift").get("gift"),
        "semicolon": QueryDict("a=1;b=2").get("a"),
        "encoding": QueryDict("q=caf%E9", encoding="latin-1").get("q"),
        "mutable": QueryDict("", mutable=True).setdefault("a", "1"),
        "fromkeys": QueryDict.fromkeys(["a", "a", "b"], value="1").urlencode(),
        "urlencode": QueryDict("next=/a b/").urlencode(),
        "safe": QueryDict("next=/a b/").urlencode(safe="/"),
    })
