MIDDLEWARE = [
    "django.middleware.common.CommonMiddleware",
    "app.welsh.welsh_site",
]
