export const EMAIL_BACKEND = "django.core.mail.backends.locmem.EmailBackend";
export const DEFAULT_FROM_EMAIL = "website@example.test";
