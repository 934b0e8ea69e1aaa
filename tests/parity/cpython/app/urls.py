from django.conf import settings
from django.conf.urls.static import static
from django.urls import path

from . import views

NAMES = "cookies mirror stream notes count local_time digests configuration permissions upload protected later fail"

urlpatterns = [
    path("echo/<path:rest>", views.echo),
    *[path(f"{name}/", getattr(views, name)) for name in NAMES.split()],
    *static(settings.MEDIA_URL, document_root=settings.MEDIA_ROOT),
]
