# Only one middleware, so that the decorators stand out in the trace.
MIDDLEWARE = ["django.middleware.common.CommonMiddleware"]
