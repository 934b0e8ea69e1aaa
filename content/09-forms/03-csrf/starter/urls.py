from django.urls import path

from . import views

urlpatterns = [
    path("", views.account, name="account"),
    path("sign-in/", views.sign_in, name="sign-in"),
    path("sign-out/", views.sign_out),
    path("give/", views.give),
    path("quick-gift/", views.quick_gift),
    path("hall/", views.hall),
]
