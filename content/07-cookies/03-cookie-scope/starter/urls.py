from django.urls import path

from . import views

urlpatterns = [
    path("", views.report),
    path("campus/", views.choose_campus),
    path("language/", views.choose_language, {"scope": "/"}),
    path("library/", views.report),
    path("library/desk/", views.book_desk),
    path("library/leave/", views.leave_desk),
    path("library/language/", views.choose_language, {"scope": "/library/"}),
    path("timetable/", views.timetable),
    path("timetable/choose/", views.choose_group),
    path("timetable/forget/", views.forget_group),
]
