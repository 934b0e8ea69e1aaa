MEDIA_ROOT = "/project/media"
MEDIA_URL = "/media/"
