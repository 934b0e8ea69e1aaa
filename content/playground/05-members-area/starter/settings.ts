export const LOGIN_URL = "login";
export const LOGIN_REDIRECT_URL = "clubhouse";
export const LOGOUT_REDIRECT_URL = "login";
