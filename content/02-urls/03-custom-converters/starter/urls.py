from django.urls import path, register_converter

from . import converters, views

register_converter(converters.ColourConverter, "rgb")
register_converter(converters.PercentConverter, "percent")
register_converter(converters.VolumeConverter, "volume")

urlpatterns = [
    path("paint/<rgb:colour>/", views.swatch, name="swatch"),
    path("paint/<rgb:colour>/opposite/", views.opposite),
    path("tints/<percent:strength>/", views.tint),
    path("tins/<volume:millilitres>/", views.tin, name="tin"),
]
