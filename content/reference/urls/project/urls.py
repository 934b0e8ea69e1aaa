from django.urls import include, path, re_path, register_converter

from . import views
from .converters import FloorConverter

register_converter(FloorConverter, "floor")

urlpatterns = [
    path("str/<value>/", views.captures),
    path("int/<int:value>/", views.captures),
    path("slug/<slug:value>/", views.captures),
    path("uuid/<uuid:value>/", views.captures),
    path("path/<path:value>/", views.captures),
    path("floors/<floor:value>/", views.captures, name="floor"),
    re_path(r"^years/(?P<year>[0-9]{4})/$", views.captures),
    re_path(r"^scores/([0-9]+)-([0-9]+)/$", views.score),
    re_path(r"^pages/(?:(?P<page>[0-9]+)/)?$", views.captures),
    path("shop/", include("app.shop_urls")),
    path("outlet/", include("app.shop_urls", namespace="outlet"), kwargs={"sale": True}),
    path("reversing/", views.reversing),
    path("resolving/", views.resolving),
]
