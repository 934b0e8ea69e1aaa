from django.urls import path

from . import views

# The same views under the same names, at Welsh paths.
urlpatterns = [
    path("", views.home),
    path("teithiau/<slug:trail>/cymal/<int:stage>/", views.stage_page, name="stage"),
    path("cytiau/<str:name>/", views.hut, name="hut"),
    path("find-hut/", views.find_hut),
]


def welsh_site(get_response):
    """Makes this file the URLconf for requests to the Welsh host."""

    def middleware(request):
        if request.get_host() == "cy.example.test":
            request.urlconf = "app.welsh"
        return get_response(request)

    return middleware
