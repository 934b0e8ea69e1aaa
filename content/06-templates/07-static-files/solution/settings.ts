const BASE_DIR = "/project";

export const DEBUG = true;

export const STATIC_URL = "/assets/";
export const STATICFILES_DIRS = [`${BASE_DIR}/app/brand`];
export const STATIC_ROOT = `${BASE_DIR}/collected`;
