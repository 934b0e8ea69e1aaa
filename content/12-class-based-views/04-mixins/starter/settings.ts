export const LOGIN_URL = "/login/";
export const LOGIN_REDIRECT_URL = "/swarms/";
