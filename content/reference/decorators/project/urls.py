from django.contrib.auth.decorators import login_required, permission_required, user_passes_test
from django.contrib.auth.views import LoginView
from django.urls import path
from django.views.decorators.cache import cache_control, never_cache
from django.views.decorators.clickjacking import (
    xframe_options_deny,
    xframe_options_exempt,
    xframe_options_sameorigin,
)
from django.views.decorators.common import no_append_slash
from django.views.decorators.csrf import csrf_exempt, csrf_protect, ensure_csrf_cookie
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import (
    condition,
    conditional_page,
    etag,
    last_modified,
    require_GET,
    require_http_methods,
    require_POST,
    require_safe,
)
from django.views.decorators.vary import vary_on_cookie, vary_on_headers

from . import views
from .views import page

urlpatterns = [
    path("methods/", require_http_methods(["GET", "POST"])(page)),
    path("get/", require_GET(page)),
    path("post/", require_POST(page)),
    path("safe/", require_safe(page)),
    path("private/", login_required(page)),
    path("permitted/", permission_required("auth.add_user")(page)),
    path("strict/", permission_required("auth.add_user", raise_exception=True)(page)),
    path("tested/", user_passes_test(views.is_ada)(page)),
    path("exempt/", csrf_exempt(page)),
    path("protected/", csrf_protect(page)),
    path("cookie/", ensure_csrf_cookie(page)),
    path("cached/", cache_control(max_age=60, public=True)(page)),
    path("uncached/", never_cache(page)),
    path("vary/", vary_on_headers("User-Agent")(page)),
    path("vary-cookie/", vary_on_cookie(page)),
    path("etag/", etag(views.edition)(page)),
    path("dated/", last_modified(views.printed)(page)),
    path("both/", condition(etag_func=views.edition, last_modified_func=views.printed)(page)),
    path("conditional/", conditional_page(page)),
    path("gzip/", gzip_page(page)),
    path("deny/", xframe_options_deny(page)),
    path("same-origin/", xframe_options_sameorigin(page)),
    path("frameable/", xframe_options_exempt(page)),
    path("exact/", no_append_slash(page)),
    path("stacked/", views.stacked),
    path("accounts/login/", LoginView.as_view(template_name="login.html")),
]
