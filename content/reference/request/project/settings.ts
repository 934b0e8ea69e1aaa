// No CSRF middleware, so that the examples can POST without a token.
export const MIDDLEWARE = ["django.middleware.common.CommonMiddleware"];
