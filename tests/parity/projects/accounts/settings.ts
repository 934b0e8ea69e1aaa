export const MIDDLEWARE = [
  "django.contrib.sessions.middleware.SessionMiddleware",
  "django.contrib.auth.middleware.AuthenticationMiddleware",
];
export const LOGIN_URL = "login";
