from django.urls import path

from . import views

urlpatterns = [
    path("", views.received),
    path("shop/", views.received),
    path("lifetimes/", views.lifetimes),
    path("scopes/", views.scopes),
    path("same-site/", views.same_site),
    path("forget/", views.forget),
    path("values/", views.values),
    path("sign/", views.sign),
    path("verify/", views.verify),
]
