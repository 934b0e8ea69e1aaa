from django.conf import settings
from django.conf.urls.static import static
from django.urls import path

from . import accounts, photos, views

urlpatterns = [
    path("", views.board),
    path("search/", views.search),
    path("poster/", views.poster),
    path("join/", accounts.join),
    path("login/", accounts.log_in),
    path("logout/", accounts.log_out),
    path("account/", accounts.account),
    path("account/photo/", photos.upload),
    *static(settings.MEDIA_URL, document_root=settings.MEDIA_ROOT),
]
