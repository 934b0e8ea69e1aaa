export const SESSION_COOKIE_AGE = 2 * 60 * 60;
export const SESSION_EXPIRE_AT_BROWSER_CLOSE = false;
