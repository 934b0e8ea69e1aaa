SESSION_ENGINE = "django.contrib.sessions.backends.db"
SESSION_COOKIE_NAME = "quiz_night"
SESSION_COOKIE_DOMAIN = "example.test"
SESSION_COOKIE_SECURE = True
