"""What `startproject` wrote, changed only as the engine's documentation says that its settings are."""

from mysite import settings as generated
from mysite.settings import *  # noqa: F403

INSTALLED_APPS = [*(app for app in generated.INSTALLED_APPS if app != "django.contrib.admin"), "app"]
ROOT_URLCONF = "app.urls"
SECRET_KEY = "roundtrip-insecure-key"
ALLOWED_HOSTS = [".example.test"]
MEDIA_URL = "/media/"
MEDIA_ROOT = generated.BASE_DIR / "media"
EMAIL_BACKEND = "django.core.mail.backends.locmem.EmailBackend"

from app.settings import *  # noqa: E402, F403
