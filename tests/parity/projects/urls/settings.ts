export const MIDDLEWARE = ["django.middleware.common.CommonMiddleware"];
