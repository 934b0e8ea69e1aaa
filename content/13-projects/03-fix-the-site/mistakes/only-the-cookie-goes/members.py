from .models import Member


def current_member(request):
    return Member.objects.filter(pk=request.session.get("member_id")).first()


def remember(request, response, member):
    request.session.cycle_key()
    request.session["member_id"] = member.pk
    return response


def forget(request, response):
    response.delete_cookie("sessionid")
    return response
