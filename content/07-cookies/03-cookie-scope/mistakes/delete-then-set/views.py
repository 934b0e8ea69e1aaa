from django.http import HttpResponse


def plain(text):
    return HttpResponse(text, content_type="text/plain; charset=utf-8")


def report(request):
    lines = [f"The browser sent: {request.headers.get('Cookie', 'no cookies')}"]
    lines += [f"{name} is {value}" for name, value in sorted(request.COOKIES.items())]
    return plain("\n".join(lines))


def book_desk(request):
    response = plain("The desk is booked.")
    response.set_cookie("desk", request.GET.get("number", "1"), path="/library/")
    return response


def leave_desk(request):
    response = plain("The desk is free again.")
    response.delete_cookie("desk")
    return response


def choose_campus(request):
    response = plain("Campus saved.")
    response.set_cookie("campus", request.GET.get("name", "city"), domain="example.test")
    return response


def choose_language(request, scope):
    response = plain(f"Language saved for {scope}")
    response.set_cookie("language", request.GET.get("code", "en"), path=scope)
    return response


COOKIE = "group"
SCOPE = {"domain": "example.test", "path": "/timetable/"}


def timetable(request):
    group = request.COOKIES.get(COOKIE)
    return plain(f"Timetable for group {group}" if group else "No group chosen")


def choose_group(request):
    group = request.GET.get("group", "A")
    response = plain(f"You are in group {group}")
    response.delete_cookie("group")
    response.set_cookie(COOKIE, group, **SCOPE)
    return response


def forget_group(request):
    response = plain("Group forgotten")
    response.delete_cookie(COOKIE, **SCOPE)
    return response
