from django.http import HttpResponse


def home(request):
    name = request.GET.get("name", "world")
    return HttpResponse(f"Hello, {name}.", content_type="text/plain; charset=utf-8")
