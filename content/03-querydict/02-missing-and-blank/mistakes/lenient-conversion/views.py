from django.http import HttpResponse


def plain(text, status=200):
    return HttpResponse(text, content_type="text/plain; charset=utf-8", status=status)


def search(request):
    city = request.GET["city"]
    room = request.GET.get("room", "dorm")
    return plain(f"Beds in [{city}], room type [{room}]")


def party(request):
    adults = request.GET.get("adults", "")
    children = request.GET.get("children") or "0"
    try:
        guests = int(adults) + int(children)
    except ValueError:
        return plain("Give adults and children as whole numbers.", status=400)
    return plain(f"Guests: {guests}")
