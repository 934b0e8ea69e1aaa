from django.http import HttpRequest, HttpResponse


def order(request: HttpRequest) -> HttpResponse:
    drink = request.GET.get("drink", "water")
    return HttpResponse(f"One {drink}, coming up.", content_type="text/plain")
