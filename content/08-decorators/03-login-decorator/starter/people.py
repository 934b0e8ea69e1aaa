# Only hashes are kept. The login page gives this lesson's passwords.
PASSWORD_HASHES = {
    "amira": "pbkdf2_sha256$1000$AR84uLDsjXNf7pfao4oyS6$3wiq/iJwsw+PyFObpDrHfn2tHWx5WVNaoFNGoPXtNmg=",
    "colm": "pbkdf2_sha256$1000$LVI1NvCgXRReyPgezNpxW6$JBfkRdDDhJWzCTvjOmBV3hvjxQF5E9HhVM0LK7w/wz4=",
    "drlowe": "pbkdf2_sha256$1000$ikWwc9aDNA0TnUsczEOm1I$KNNmDn9Xak4DBOfHX0i25hGGwFe5YhZelhb6lZ6CGoE=",
}

DENTISTS = {"drlowe"}
