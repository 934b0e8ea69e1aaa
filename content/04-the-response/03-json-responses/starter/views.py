from django.core.serializers.json import DjangoJSONEncoder
from django.http import JsonResponse

from .sightings import SIGHTINGS, Place


def rarest(request):
    sighting = SIGHTINGS[0]
    return JsonResponse({"bird": sighting["bird"], "seen": sighting["seen"], "confirmed": None})


def readable(request):
    options = {"ensure_ascii": False, "indent": 2}
    return JsonResponse({"bird": SIGHTINGS[0]["bird"]}, json_dumps_params=options)


def names(request):
    return JsonResponse([sighting["bird"] for sighting in SIGHTINGS])


def whole(request):
    return JsonResponse(SIGHTINGS[0])


class PlaceEncoder(DjangoJSONEncoder):
    def default(self, value):
        if isinstance(value, Place):
            return f"{value.latitude},{value.longitude}"
        return super().default(value)


def encoded(request):
    return JsonResponse(SIGHTINGS[0], encoder=PlaceEncoder)


def flocks(request, least):
    return JsonResponse({})
