from django.conf import settings
from django.conf.urls.static import static
from django.urls import include, path
from django.views.decorators import clickjacking, csrf, http
from django.views.decorators.cache import cache_control, never_cache
from django.views.decorators.common import no_append_slash
from django.views.decorators.gzip import gzip_page
from django.views.decorators.vary import vary_on_cookie, vary_on_headers

from . import views
from .probe import probe

plain = views.plain
versioned = http.condition(etag_func=lambda request: request.GET.get("etag"), last_modified_func=views.changed)

decorated = {
    "get": http.require_GET(plain),
    "post": csrf.csrf_exempt(http.require_POST(plain)),
    "safe": http.require_safe(plain),
    "conditional": http.conditional_page(plain),
    "versioned": csrf.csrf_exempt(versioned(plain)),
    "gzip": gzip_page(plain),
    "gzip-stream": gzip_page(views.stream),
    "gzip-template": gzip_page(views.word),
    "cached": cache_control(max_age=60, public=True)(plain),
    "uncached": never_cache(plain),
    "vary": vary_on_cookie(vary_on_headers("User-Agent", "cookie")(plain)),
    "deny": clickjacking.xframe_options_deny(plain),
    "sameorigin": clickjacking.xframe_options_sameorigin(plain),
    "frameable": clickjacking.xframe_options_exempt(plain),
    "no-slash": no_append_slash(plain),
    "protected": csrf.csrf_protect(views.form),
    "cookie": csrf.ensure_csrf_cookie(plain),
    "token": csrf.requires_csrf_token(views.form),
    "stacked": views.timed(views.require_test(views.is_staff)(http.require_GET(plain))),
    "later": never_cache(views.later),
}

urlpatterns = [
    path("plain/", plain, name="plain"),
    path("plain/<int:number>/<name>/", plain),
    path("fail/<kind>/", views.fail),
    path("nothing/", views.nothing),
    path("mapping/", views.mapping),
    path("form/", views.form),
    path("rotate/", views.rotate),
    path("word/", views.word),
    path("stream/", views.stream),
    path("mail/", views.mail),
    path("greeting/", views.Greeting.as_view()),
    path("guarded/", views.Guarded.as_view()),
    path("with/", include([path(f"{name}/", view) for name, view in decorated.items()])),
    path("cache-headers/", probe(views.cache_headers)),
    *static(settings.MEDIA_URL, document_root=settings.MEDIA_ROOT),
]
