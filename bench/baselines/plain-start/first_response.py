"""A new project without the admin, started as Django's documentation starts one."""

import importlib
import io
from typing import Any

urlpatterns: list[Any] = []


def first_response() -> str:
    # The library was unpacked after Python looked for it.
    importlib.invalidate_caches()
    from django.conf import settings
    from django.core.management import call_command
    from django.core.wsgi import get_wsgi_application
    from django.http import HttpResponse
    from django.urls import path

    settings.configure(
        DEBUG=True,
        SECRET_KEY="benchmark",
        ALLOWED_HOSTS=["example.test"],
        ROOT_URLCONF=__name__,
        TIME_ZONE="UTC",
        STATIC_URL="static/",
        DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": "db.sqlite3"}},
        INSTALLED_APPS=[
            f"django.contrib.{app}" for app in ("auth", "contenttypes", "sessions", "messages", "staticfiles")
        ],
        MIDDLEWARE=[
            "django.middleware.security.SecurityMiddleware",
            "django.contrib.sessions.middleware.SessionMiddleware",
            "django.middleware.common.CommonMiddleware",
            "django.middleware.csrf.CsrfViewMiddleware",
            "django.contrib.auth.middleware.AuthenticationMiddleware",
            "django.contrib.messages.middleware.MessageMiddleware",
            "django.middleware.clickjacking.XFrameOptionsMiddleware",
        ],
    )
    application = get_wsgi_application()
    call_command("migrate", verbosity=0)
    urlpatterns.append(path("", lambda request: HttpResponse("Hello")))
    request = {"REQUEST_METHOD": "GET", "PATH_INFO": "/", "HTTP_HOST": "example.test", "wsgi.input": io.BytesIO()}
    response = application(request, lambda *_: io.BytesIO().write)
    return f"{response.status_code} {response.reason_phrase}"
