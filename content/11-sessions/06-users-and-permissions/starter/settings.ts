export const LOGIN_URL = "/login/";
