type Options = Record<string, unknown>;

export type TemplateSetting = {
  BACKEND: string;
  NAME?: string;
  DIRS?: string[];
  APP_DIRS?: boolean;
  OPTIONS?: Options;
};
export type CacheSetting = { BACKEND: string; LOCATION?: string; TIMEOUT?: number | null } & Options;

const BASE_DIR: string = "/project";
const orNull = <T>(value: T | null = null): T | null => value;
const list = <T = string>(...items: NoInfer<T>[]): T[] => items;

const site = () => ({
  BASE_DIR,
  DEBUG: true,
  DEBUG_PROPAGATE_EXCEPTIONS: false,
  SECRET_KEY: "roundtrip-insecure-key",
  SECRET_KEY_FALLBACKS: list(),
  SIGNING_BACKEND: "django.core.signing.TimestampSigner",
  SIGNED_COOKIE_LEGACY_SALT_FALLBACK: true,
  ALLOWED_HOSTS: [".example.test"],
  INTERNAL_IPS: list(),
  ROOT_URLCONF: "app.urls",
  INSTALLED_APPS: [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "app",
  ],
  MIDDLEWARE: [
    "django.middleware.security.SecurityMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
  ],
  TEMPLATES: list<TemplateSetting>({
    BACKEND: "django.template.backends.django.DjangoTemplates",
    DIRS: [],
    APP_DIRS: true,
    OPTIONS: {
      context_processors: [
        "django.template.context_processors.request",
        "django.contrib.auth.context_processors.auth",
        "django.contrib.messages.context_processors.messages",
      ],
    },
  }),
  FORM_RENDERER: "django.forms.renderers.DjangoTemplates",
  FORMS_URLFIELD_ASSUME_HTTPS: false,
});

const http = () => ({
  DEFAULT_CHARSET: "utf-8",
  APPEND_SLASH: true,
  PREPEND_WWW: false,
  FORCE_SCRIPT_NAME: orNull<string>(),
  DISALLOWED_USER_AGENTS: list<RegExp>(),
  USE_X_FORWARDED_HOST: false,
  USE_X_FORWARDED_PORT: false,
  DATA_UPLOAD_MAX_MEMORY_SIZE: orNull<number>(2_621_440),
  DATA_UPLOAD_MAX_NUMBER_FIELDS: orNull<number>(1000),
  DATA_UPLOAD_MAX_NUMBER_FILES: orNull<number>(100),
  FILE_UPLOAD_MAX_MEMORY_SIZE: 2_621_440,
});

const security = () => ({
  X_FRAME_OPTIONS: "DENY",
  SECURE_PROXY_SSL_HEADER: orNull<readonly string[]>(),
  SECURE_CONTENT_TYPE_NOSNIFF: true,
  SECURE_CROSS_ORIGIN_OPENER_POLICY: orNull<string>("same-origin"),
  SECURE_HSTS_INCLUDE_SUBDOMAINS: false,
  SECURE_HSTS_PRELOAD: false,
  SECURE_HSTS_SECONDS: 0,
  SECURE_REDIRECT_EXEMPT: list<string | RegExp>(),
  SECURE_REFERRER_POLICY: orNull<string | string[]>("same-origin"),
  SECURE_SSL_HOST: orNull<string>(),
  SECURE_SSL_REDIRECT: false,
  CSRF_COOKIE_NAME: "csrftoken",
  CSRF_COOKIE_AGE: orNull<number>(31_449_600),
  CSRF_COOKIE_DOMAIN: orNull<string>(),
  CSRF_COOKIE_PATH: "/",
  CSRF_COOKIE_SECURE: false,
  CSRF_COOKIE_HTTPONLY: false,
  CSRF_COOKIE_SAMESITE: orNull<string>("Lax"),
  CSRF_HEADER_NAME: "HTTP_X_CSRFTOKEN",
  CSRF_TRUSTED_ORIGINS: list(),
  CSRF_USE_SESSIONS: false,
  CSRF_FAILURE_VIEW: "django.views.csrf.csrf_failure",
});

const sessionsAndUsers = () => ({
  SESSION_ENGINE: "django.contrib.sessions.backends.db",
  SESSION_SERIALIZER: "django.contrib.sessions.serializers.JSONSerializer",
  SESSION_CACHE_ALIAS: "default",
  SESSION_COOKIE_NAME: "sessionid",
  SESSION_COOKIE_AGE: 1_209_600,
  SESSION_COOKIE_DOMAIN: orNull<string>(),
  SESSION_COOKIE_PATH: "/",
  SESSION_COOKIE_SECURE: false,
  SESSION_COOKIE_HTTPONLY: true,
  SESSION_COOKIE_SAMESITE: orNull<string>("Lax"),
  SESSION_EXPIRE_AT_BROWSER_CLOSE: false,
  SESSION_SAVE_EVERY_REQUEST: false,
  SESSION_FILE_PATH: orNull<string>(),
  MESSAGE_STORAGE: "django.contrib.messages.storage.fallback.FallbackStorage",
  AUTH_USER_MODEL: "auth.User",
  AUTHENTICATION_BACKENDS: ["django.contrib.auth.backends.ModelBackend"],
  AUTH_PASSWORD_VALIDATORS: ["UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword"].map(
    (name): { NAME: string; OPTIONS?: Options } => ({
      NAME: `django.contrib.auth.password_validation.${name}Validator`,
    }),
  ),
  LOGIN_URL: "/accounts/login/",
  LOGIN_REDIRECT_URL: "/accounts/profile/",
  LOGOUT_REDIRECT_URL: orNull<string>(),
});

const storage = () => ({
  DATABASES: { default: { ENGINE: "django.db.backends.sqlite3", NAME: ":memory:" } } as Record<string, Options>,
  DEFAULT_AUTO_FIELD: "django.db.models.BigAutoField",
  CACHES: { default: { BACKEND: "django.core.cache.backends.locmem.LocMemCache" } } as Record<string, CacheSetting>,
  CACHE_MIDDLEWARE_ALIAS: "default",
  CACHE_MIDDLEWARE_KEY_PREFIX: "",
  CACHE_MIDDLEWARE_SECONDS: 600,
  STATIC_URL: "/static/",
  STATIC_ROOT: orNull<string>(),
  STATICFILES_DIRS: list<string | readonly [prefix: string, folder: string]>(),
  MEDIA_URL: "/media/",
  MEDIA_ROOT: `${BASE_DIR}/media`,
  EMAIL_BACKEND: "django.core.mail.backends.locmem.EmailBackend",
  DEFAULT_FROM_EMAIL: "webmaster@localhost",
  SERVER_EMAIL: "root@localhost",
  EMAIL_SUBJECT_PREFIX: "[Django] ",
  ADMINS: list<readonly [name: string, address: string]>(),
  MANAGERS: list<readonly [name: string, address: string]>(),
});

const locale = () => ({
  LANGUAGE_CODE: "en-us",
  USE_I18N: true,
  TIME_ZONE: "UTC",
  USE_TZ: true,
  DATE_FORMAT: "N j, Y",
  DATETIME_FORMAT: "N j, Y, P",
  TIME_FORMAT: "P",
  YEAR_MONTH_FORMAT: "F Y",
  MONTH_DAY_FORMAT: "F j",
  SHORT_DATE_FORMAT: "m/d/Y",
  SHORT_DATETIME_FORMAT: "m/d/Y P",
  FIRST_DAY_OF_WEEK: 0,
  DECIMAL_SEPARATOR: ".",
  THOUSAND_SEPARATOR: ",",
  USE_THOUSAND_SEPARATOR: false,
  NUMBER_GROUPING: 0,
});

/** The settings of a new Django project without the admin, as `django.conf.settings` shows them. */
export function defaultSettings() {
  return { ...site(), ...http(), ...security(), ...sessionsAndUsers(), ...storage(), ...locale() };
}
