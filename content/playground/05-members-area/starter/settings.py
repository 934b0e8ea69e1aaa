LOGIN_URL = "login"
LOGIN_REDIRECT_URL = "clubhouse"
LOGOUT_REDIRECT_URL = "login"
