# No CSRF middleware, so that the examples can POST without a token.
MIDDLEWARE = ["django.middleware.common.CommonMiddleware"]
