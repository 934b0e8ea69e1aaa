export const LOGIN_URL = "login";
export const LOGIN_REDIRECT_URL = "catalogue";
export const LOGOUT_REDIRECT_URL = "catalogue";
