export const MIDDLEWARE = [
  "django.middleware.security.SecurityMiddleware",
  "app.middleware.reference",
  "django.middleware.common.CommonMiddleware",
  "app.middleware.WeightLimit",
  "app.middleware.closed_lanes",
  "app.middleware.count_traffic",
];
