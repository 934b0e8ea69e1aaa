from django.http import HttpResponse


def plain(text):
    return HttpResponse(text, content_type="text/plain")


def flight(request, airline, number):
    return plain(f"Airline {airline}, flight {number}")


def route(request, origin, destination):
    return plain(f"From {origin} to {destination}")


def help_desk(request):
    return plain("The help desk is by gate 4.")


def board(request, direction, page="1"):
    return plain(f"{direction}, page {page}")


def seat(request, row, letter, deck="main"):
    return plain(f"Row {row}, seat {letter}, {deck} deck")
