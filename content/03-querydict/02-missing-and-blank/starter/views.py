from django.http import HttpResponse


def plain(text, status=200):
    return HttpResponse(text, content_type="text/plain; charset=utf-8", status=status)


def search(request):
    city = request.GET["city"]
    room = request.GET.get("room", "dorm")
    return plain(f"Beds in [{city}], room type [{room}]")


def party(request):
    guests = request.GET["adults"] + request.GET["children"]
    return plain(f"Guests: {guests}")
