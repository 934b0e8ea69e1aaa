from django.http import HttpResponse


def guard(get_response):
    """Turns back every request for the vault."""

    def middleware(request):
        if request.path.startswith("/vault/"):
            return HttpResponse("Staff only.", content_type="text/plain", status=403)
        return get_response(request)

    return middleware


def stamp(get_response):
    """Marks each response that passes it with the path that was asked for."""

    def middleware(request):
        response = get_response(request)
        response["X-Visited"] = request.path
        return response

    return middleware
