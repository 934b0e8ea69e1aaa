from django.http import HttpResponse


def plain(text):
    return HttpResponse(text, content_type="text/plain; charset=utf-8")


def forecast(request):
    city = request.COOKIES.get("city", "nowhere in particular")
    return plain(f"Rain later in {city}.")


def choose(request):
    response = forecast(request)
    response.set_cookie("city", request.GET.get("city", "Bergen"))
    return response


def forget(request):
    response = plain("Forgotten.")
    response.delete_cookie("city")
    return response


def visits(request):
    return plain("Visit 1")
