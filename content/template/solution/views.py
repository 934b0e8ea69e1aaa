from django.http import HttpRequest, HttpResponse


def order(request: HttpRequest) -> HttpResponse:
    drink = request.GET.get("drink", "water")
    cups = request.GET.get("cups", "1")
    amount = "One" if cups == "1" else f"{cups} cups of"
    return HttpResponse(f"{amount} {drink}, coming up.", content_type="text/plain")
