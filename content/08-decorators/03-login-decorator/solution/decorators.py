from functools import wraps

from django.http import HttpResponseForbidden, HttpResponseRedirect
from django.utils.http import urlencode

from .people import DENTISTS


def current_name(request):
    """Who logged in during the last hour, or None."""
    return request.get_signed_cookie("who", default=None, salt="login", max_age=3600)


def signed_in(view):
    @wraps(view)
    def wrapper(request, *args, **kwargs):
        if current_name(request) is None:
            query = urlencode({"next": request.get_full_path()})
            return HttpResponseRedirect(f"/login/?{query}")
        return view(request, *args, **kwargs)

    return wrapper


def dentists_only(view):
    @wraps(view)
    def wrapper(request, *args, **kwargs):
        if current_name(request) not in DENTISTS:
            return HttpResponseForbidden("Dentists only.")
        return view(request, *args, **kwargs)

    return signed_in(wrapper)
