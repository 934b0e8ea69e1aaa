export const DEBUG = false;

export const TEMPLATES = [
  {
    BACKEND: "django.template.backends.django.DjangoTemplates",
    APP_DIRS: true,
    OPTIONS: { context_processors: ["app.context_processors.shop"] },
  },
];
