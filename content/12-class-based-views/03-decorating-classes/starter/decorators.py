from functools import wraps

from django.http import HttpResponseForbidden
from django.utils.crypto import constant_time_compare

# A real site keeps its keys out of the code.
STAFF_KEY = "chalk-bag"


def staff_only(view):
    @wraps(view)
    def wrapper(request, *args, **kwargs):
        if not constant_time_compare(request.headers.get("X-Staff-Key", ""), STAFF_KEY):
            return HttpResponseForbidden("Staff only.", content_type="text/plain")
        return view(request, *args, **kwargs)

    return wrapper
