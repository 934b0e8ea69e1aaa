from .models import Member


def current_member(request):
    return Member.objects.filter(name=request.COOKIES.get("member", "")).first()


def remember(request, response, member):
    response.set_cookie("member", member.name)
    return response


def forget(request, response):
    response.delete_cookie("member")
    return response
