from django.urls import path

from . import views

urlpatterns = [
    path("", views.home),
    path("careless/<int:pk>/", views.careless_tool),
    path("tools/<int:pk>/", views.tool, name="tool"),
    path("shelves/<slug:name>/", views.shelf),
    path("donate/", views.donate),
    path("find/", views.find),
]
