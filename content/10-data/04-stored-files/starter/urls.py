from django.conf import settings
from django.conf.urls.static import static
from django.urls import path

from . import views

urlpatterns = [
    path("", views.archive, name="archive"),
    path("papers/<int:pk>/withdraw/", views.withdraw, name="withdraw"),
    *static(settings.MEDIA_URL, document_root=settings.MEDIA_ROOT),
]
