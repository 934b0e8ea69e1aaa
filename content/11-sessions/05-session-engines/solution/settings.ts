export const SESSION_ENGINE = "django.contrib.sessions.backends.cached_db";
export const SESSION_COOKIE_NAME = "quiz_night";
export const SESSION_COOKIE_DOMAIN = "example.test";
export const SESSION_COOKIE_SECURE = true;
