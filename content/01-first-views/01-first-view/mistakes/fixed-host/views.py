from django.http import HttpResponse


def home(request):
    text = f"Welcome to Corner Bakery. You asked for {request.path}"
    return HttpResponse(text, content_type="text/plain")


def hours(request):
    text = "example.test is open from 7 to 15"
    return HttpResponse(text, content_type="text/plain")
