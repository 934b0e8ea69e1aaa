from .decorators import adults_only, between, with_header
from .responses import plain

NOTICE = "Please drink responsibly"


def declare_age(request):
    response = plain("Thank you.")
    response.set_cookie("adult", "yes" if request.GET.get("adult") == "yes" else "no")
    return response


@with_header("X-Notice", NOTICE)
def wines(request):
    return plain("Bacchus, Ortega, Pinot Noir")


@with_header("X-Notice", NOTICE)
@adults_only
def tasting(request):
    return plain("Tastings are on Saturdays at noon.")


@adults_only
@with_header("X-Notice", NOTICE)
def cellar(request):
    return plain("The cellar holds 9,000 bottles.")


@between("bottles", 1, 12)
def order(request, wine):
    return plain(f"Ordered {request.GET.get('bottles')} of {wine}")


def tour(request):
    return plain(f"A tour for {request.GET.get('guests')} at {request.GET.get('hour')}:00")
