MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "app.middleware.reference",
    "app.middleware.closed_lanes",
    "django.middleware.common.CommonMiddleware",
    "app.middleware.WeightLimit",
    "app.middleware.count_traffic",
]
