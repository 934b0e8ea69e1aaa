// No CSRF middleware, so that another site's POST reaches the view.
export const MIDDLEWARE = ["django.middleware.common.CommonMiddleware"];
