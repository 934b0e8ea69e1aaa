ALLOWED_HOSTS = [".example.test"]
USE_X_FORWARDED_HOST = False
