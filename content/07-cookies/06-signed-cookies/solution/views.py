from django.core.signing import BadSignature, SignatureExpired
from django.http import HttpResponse

DAY = 24 * 60 * 60


def plain(text, status=200):
    return HttpResponse(text, content_type="text/plain; charset=utf-8", status=status)


def issue_permit(request, park):
    response = plain("Here is your permit for today.")
    response.set_signed_cookie("tariff", "visitor", salt=f"permit:{park}")
    return response


def price(request, park):
    try:
        tariff = request.get_signed_cookie("tariff", salt=f"permit:{park}", max_age=DAY)
    except KeyError:
        return plain("Take a permit first.", status=403)
    except BadSignature as error:
        return plain(f"Refused: {error}", status=403)
    return plain("Free" if tariff == "staff" else "£3 an hour")


def pay(request, park):
    plate = request.GET.get("plate", "KX24ABC")
    response = plain("Paid. You have 15 minutes to leave.")
    response.set_signed_cookie("ticket", plate, salt=f"ticket:{park}")
    return response


def barrier(request, park):
    try:
        plate = request.get_signed_cookie("ticket", salt=f"ticket:{park}", max_age=15 * 60)
    except KeyError:
        return plain("Pay first", status=402)
    except SignatureExpired:
        return plain("Time is up", status=402)
    except BadSignature:
        return plain("Ticket not valid", status=403)
    return plain(f"Goodbye, {plate}")
