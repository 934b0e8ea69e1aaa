// Only one middleware, so that the decorators stand out in the trace.
export const MIDDLEWARE = ["django.middleware.common.CommonMiddleware"];
