export const ALLOWED_HOSTS = [".example.test"];
export const USE_X_FORWARDED_HOST = false;
