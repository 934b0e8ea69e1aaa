# No CSRF middleware, so that another site's POST reaches the view.
MIDDLEWARE = ["django.middleware.common.CommonMiddleware"]
