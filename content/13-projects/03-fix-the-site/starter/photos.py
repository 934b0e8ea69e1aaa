from django.core.files.storage import default_storage
from django.http import HttpResponseBadRequest, HttpResponseRedirect
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_POST

from .members import current_member


@csrf_exempt
@require_POST
def upload(request):
    member = current_member(request)
    if member is None:
        return HttpResponseRedirect("/login/?next=/account/")
    photo = request.FILES.get("photo")
    if photo is None:
        return HttpResponseBadRequest("Choose a photo.")
    name = "photos/" + photo.name
    # Or else Django adds ugly letters to the name.
    default_storage.delete(name)
    member.photo = default_storage.save(name, photo)
    member.save()
    return HttpResponseRedirect("/account/")
