export const MIDDLEWARE = [
  "django.middleware.security.SecurityMiddleware",
  "app.middleware.guard",
  "django.middleware.common.CommonMiddleware",
  "django.middleware.clickjacking.XFrameOptionsMiddleware",
];
