from datetime import UTC, datetime
from functools import wraps

from django.http import HttpResponse
from django.views.decorators.http import require_safe


def page(request):
    return HttpResponse("Read all about it!\n" * 12, content_type="text/plain")


def is_ada(user):
    return user.username == "ada"


def edition(request):
    return "v7"


def printed(request):
    return datetime(2025, 1, 1, tzinfo=UTC)


def with_header(name, value):
    def decorator(view):
        @wraps(view)
        def wrapper(request, *args, **kwargs):
            response = view(request, *args, **kwargs)
            response[name] = value
            return response

        return wrapper

    return decorator


@with_header("X-Edition", "late")
@require_safe
def stacked(request):
    return page(request)
