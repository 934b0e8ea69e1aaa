// This API uses no cookies, so it has no session or CSRF middleware.
export const MIDDLEWARE = [
  "django.middleware.common.CommonMiddleware",
  "app.middleware.api_version",
];
