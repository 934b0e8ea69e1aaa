from django.urls import path

from . import views

urlpatterns = [
    path("lanes/<int:lane>/toll/", views.toll),
    path("control/close/<int:lane>/", views.close_lane),
    path("control/open/<int:lane>/", views.open_lane),
    path("traffic/", views.traffic),
    path("camera/", views.camera),
]
