from django.http import HttpResponse
from django.views.decorators.cache import cache_control, never_cache
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_GET, require_http_methods, require_POST, require_safe
from django.views.decorators.vary import vary_on_headers

from .tides import harbour, table


def plain(text):
    return HttpResponse(text, content_type="text/plain; charset=utf-8")


@require_GET
def today(request):
    return plain("High water is at 06:10 and 18:35.")


@require_POST
def reset_gauge(request):
    harbour["level"] = 0
    return plain("The gauge is reset.")


@require_http_methods(["GET", "POST"])
@never_cache
def gauge(request):
    if request.method == "POST":
        harbour["level"] += 0.1
    return plain(f"The water stands at {harbour['level']:.1f} m.")


@require_safe
@gzip_page
@cache_control(public=True, max_age=86400)
@vary_on_headers("X-Units")
def month(request):
    return plain(table(request.headers.get("X-Units", "m")))


def port_table(request, port):
    welsh = request.headers.get("Accept-Language", "").startswith("cy")
    heading = f"Penllanw: {port}" if welsh else f"High water at {port}"
    return plain(f"{heading}\n{table()}")


def my_port(request):
    return plain(f"Your port is {request.COOKIES.get('port', 'tenby')}")


def warning(request):
    if request.method == "PUT":
        harbour["warning"] = request.body.decode(errors="replace")
    return plain(harbour["warning"])
