MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "app.middleware.reference",
    "django.middleware.common.CommonMiddleware",
    "app.middleware.WeightLimit",
    "app.middleware.count_traffic",
    "app.middleware.closed_lanes",
]
