from django.http import HttpRequest, HttpResponse


def order(request: HttpRequest) -> HttpResponse:
    drink = request.GET.get("drink", "water")
    cups = request.GET.get("cups", "1")
    return HttpResponse(f"{cups} cups of {drink}, coming up.", content_type="text/plain")
