import time
from functools import wraps


def timed(view):
    print("Wrapping", view.__name__)

    @wraps(view)
    def wrapper(request, *args, **kwargs):
        print("Timing", request.path)
        started = time.perf_counter()
        response = view(request, *args, **kwargs)
        milliseconds = (time.perf_counter() - started) * 1000
        response["Server-Timing"] = f"view;dur={milliseconds:.1f}"
        return response

    return wrapper


def credited(view):
    def wrapper(request, *args, **kwargs):
        response = view(request, *args, **kwargs)
        response["X-Credit"] = "Blackhill Observatory"
        return response

    return wrapper


def numbered(view):
    count = 0

    def wrapper(request, *args, **kwargs):
        nonlocal count
        response = view(request, *args, **kwargs)
        if response.status_code == 200:
            count += 1
            response["X-Exposure"] = count
        return response

    return wrapper
