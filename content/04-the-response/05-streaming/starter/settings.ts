export const MIDDLEWARE = [
  "django.middleware.common.CommonMiddleware",
  "app.middleware.announce",
];
