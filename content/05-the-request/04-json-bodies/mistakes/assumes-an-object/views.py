import json

from django.http import JsonResponse, QueryDict


def by_form(request):
    return JsonResponse({"fields": request.POST.dict(), "bytes": len(request.body)})


def by_hand(request):
    return JsonResponse({"fields": QueryDict(request.body).dict()})


def move(request):
    data = json.loads(request.body)
    return JsonResponse({"played": f"{data['from']}-{data['to']}"})


def refuse(message, status=400):
    return JsonResponse({"error": message}, status=status)


def clock(request):
    if request.content_type != "application/json":
        return refuse("Send application/json.", status=415)
    try:
        data = json.loads(request.body)
    except ValueError:
        return refuse("That is not JSON.")
    minutes = data.get("minutes")  # data is surely a dict
    # Not isinstance: to Python, True is an int.
    if type(minutes) is not int or minutes < 1:
        return refuse("minutes must be a whole number, 1 or more.")
    return JsonResponse({"seconds": minutes * 60})
