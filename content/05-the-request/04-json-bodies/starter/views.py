import json

from django.http import JsonResponse, QueryDict


def by_form(request):
    return JsonResponse({"fields": request.POST.dict(), "bytes": len(request.body)})


def by_hand(request):
    return JsonResponse({"fields": QueryDict(request.body).dict()})


def move(request):
    data = json.loads(request.body)
    return JsonResponse({"played": f"{data['from']}-{data['to']}"})


def clock(request):
    data = json.loads(request.body)
    return JsonResponse({"seconds": data["minutes"] * 60})
