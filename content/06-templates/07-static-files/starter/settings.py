from pathlib import Path

BASE_DIR = Path("/project")

DEBUG = True

STATIC_URL = "/static/"
STATICFILES_DIRS = [BASE_DIR / "app" / "brand"]
STATIC_ROOT = BASE_DIR / "collected"
