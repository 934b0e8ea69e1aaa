from functools import wraps

from django.views.decorators.http import require_POST

from .bridge import CLOSED, TOTALS, plain


def branded(view):
    @wraps(view)
    def wrapper(request, *args, **kwargs):
        response = view(request, *args, **kwargs)
        response["X-Operator"] = "Estuary Crossings"
        return response

    return wrapper


@branded
def toll(request, lane):
    return plain(f"Lane {lane}: £2.50, please")


@branded
def camera(request):
    raise RuntimeError("A gull is sitting on the camera")


@require_POST
def close_lane(request, lane):
    CLOSED.add(lane)
    return plain(f"Closed lane {lane}")


@require_POST
def open_lane(request, lane):
    CLOSED.discard(lane)
    return plain(f"Opened lane {lane}")


def traffic(request):
    return plain(f"Vehicles so far: {TOTALS['vehicles']}")
