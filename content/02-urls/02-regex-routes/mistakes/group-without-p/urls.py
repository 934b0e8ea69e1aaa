from django.urls import re_path

from . import views

urlpatterns = [
    re_path(r"^flights/(?P<airline>[A-Z]{2})(?P<number>[0-9]{1,4})/$", views.flight),
    re_path(r"^routes/([A-Z]{3})-([A-Z]{3})/$", views.route),
    re_path(r"help/", views.help_desk),
    re_path(r"^arrivals/(?:page-(?P<page>[0-9]+)/)?$", views.board, {"direction": "Arrivals"}),
    re_path(r"^departures/(?:page-(?P<page>[0-9]+)/)?$", views.board, {"direction": "Departures"}),
    re_path(r"^seats/(?<row>[1-9][0-9]?)(?<letter>[A-HJK])/$", views.seat),
    re_path(r"^seats/U(?<row>[1-9][0-9]?)(?<letter>[A-HJK])/$", views.seat, {"deck": "upper"}),
]
