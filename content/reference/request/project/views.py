import json

from django.http import HttpResponse, JsonResponse


def filled(request):
    return JsonResponse({"POST": list(request.POST), "FILES": list(request.FILES)})


def read_twice(request):
    request.read(2)
    return HttpResponse(request.body, content_type="text/plain")


def address(request, place):
    return JsonResponse({
        "method": request.method,
        "scheme": request.scheme,
        "is_secure": request.is_secure(),
        "get_host": request.get_host(),
        "get_port": request.get_port(),
        "path": request.path,
        "path_info": request.path_info,
        "get_full_path": request.get_full_path(),
        "get_full_path_info": request.get_full_path_info(),
        "build_absolute_uri": request.build_absolute_uri(),
        "from the root": request.build_absolute_uri("/help/"),
        "relative": request.build_absolute_uri("menu/"),
    })


def form(request):
    note = request.FILES["note"]
    return JsonResponse({
        "GET": request.GET.get("page"),
        "POST": request.POST.getlist("tag"),
        "FILES": list(request.FILES.keys()),
        "name": note.name,
        "size": note.size,
        "content_type": note.content_type,
        "read": note.read().decode(),
    })


def body(request):
    return JsonResponse({
        "body": json.loads(request.body),
        "content_type": request.content_type,
        "content_params": request.content_params["charset"],
        "encoding": request.encoding,
    })


def headers(request):
    return JsonResponse({
        "headers": request.headers["x-shop-id"],
        "missing": request.headers.get("X-Token"),
        "HTTP_X_SHOP_ID": request.META["HTTP_X_SHOP_ID"],
        "HTTP_REFERER": request.META["HTTP_REFERER"],
        "QUERY_STRING": request.META["QUERY_STRING"],
        "REQUEST_METHOD": request.META["REQUEST_METHOD"],
        "SERVER_PORT": request.META["SERVER_PORT"],
        "REMOTE_ADDR": request.META["REMOTE_ADDR"],
        "COOKIES": request.COOKIES["theme"],
    })


def accept(request):
    return JsonResponse({
        "accepts HTML": request.accepts("text/html"),
        "accepts CSV": request.accepts("text/csv"),
        "preferred": request.get_preferred_type(["text/html", "application/json"]),
        "none preferred": request.get_preferred_type(["text/csv"]),
    })
