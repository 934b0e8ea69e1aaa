LOGIN_URL = "/login/"
LOGIN_REDIRECT_URL = "/swarms/"
