MEDIA_URL = "/media/"
