from django.urls import path

from . import views

urlpatterns = [
    path("reading/", views.reading),
    path("changing/", views.changing),
    path("subclasses/", views.subclasses),
    path("redirects/", views.redirects),
    path("json-bodies/", views.json_bodies),
    path("receipt/", views.receipt),
    path("orders/<int:pk>/", views.order, name="order"),
    path("bad-header/", views.bad_header),
    path("prices/", views.price_list),
    path("countdown/", views.countdown),
    path("fail/<kind>/", views.fail),
]
