from django.contrib.auth import hashers


class PBKDF2PasswordHasher(hashers.PBKDF2PasswordHasher):
    """Django's algorithm and format. Its million iterations would take many seconds in a browser."""

    iterations = 1_000
