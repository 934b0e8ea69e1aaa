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
    response.delete_cookie("visits")
    return response


def visits(request):
    before = request.COOKIES.get("visits", "")
    count = int(before) + 1 if before.isdecimal() else 1
    response = plain(f"Visit {count}")
    request.COOKIES["visits"] = str(count)
    return response
