from functools import wraps

from .responses import plain


def with_header(name, value):
    def decorator(view):
        @wraps(view)
        def wrapper(request, *args, **kwargs):
            response = view(request, *args, **kwargs)
            response[name] = value
            return response

        return wrapper

    return decorator


def adults_only(view):
    @wraps(view)
    def wrapper(request, *args, **kwargs):
        # The visitor's own word is all that we ask for, so a plain cookie will do.
        if request.COOKIES.get("adult") != "yes":
            return plain("Tell us that you are 18 or over, at /age/?adult=yes", status=403)
        return view(request, *args, **kwargs)

    return wrapper


def between(name, low, high):
    def decorator(view):
        @wraps(view)
        def wrapper(request, *args, **kwargs):
            try:
                fits = low <= int(request.GET.get(name, "")) <= high
            except ValueError:
                fits = False
            if not fits:
                return plain(f"{name} must be from {low} to {high}", status=400)
            return view(request, *args, **kwargs)

        return wrapper

    return decorator
