from django.http import HttpResponse


def home(request):
    text = f"Welcome to Corner Bakery. You asked for {request.path}"
    return HttpResponse(text, content_type="text/plain")
