from django.urls import include, path, re_path, reverse_lazy
from django.views.generic.base import RedirectView, TemplateView

from . import conf_probe, views
from .probe import probe

urlpatterns = [
    path("conf/", probe(conf_probe.answer)),
    path("misuse/", probe(views.misuse)),
    path("tea/", include("app.shop", namespace="tea")),
    path("jam/", include("app.shop", namespace="jam")),
    re_path(r"^archive/(\d{4})/(\d\d)?$", views.describe),
    re_path(r"^year/(?P<year>[0-9]{4})/$", views.describe, name="year"),
    path("leave/", views.leave),
    path("greet/<name>/", views.Greeting.as_view(), name="greet"),
    path("hi/<name>/", views.Greeting.as_view(word="Hi")),
    path("read-only/<name>/", views.ReadOnly.as_view()),
    path("forgetful/<name>/", views.Forgetful.as_view()),
    path("empty/", views.Empty.as_view()),
    path("stamped/", views.Stamped.as_view()),
    path("about/<name>/", TemplateView.as_view(template_name="about.html", extra_context={"year": 2030})),
    path("blank/", TemplateView.as_view()),
    path("old/<name>/", RedirectView.as_view(url="/greet/%(name)s/?a=100%%", permanent=True)),
    path("moved/<name>/", RedirectView.as_view(pattern_name="greet", query_string=True)),
    path("lazy/", RedirectView.as_view(url=reverse_lazy("greet", args=["ada"]))),
    path("gone/", RedirectView.as_view()),
]
