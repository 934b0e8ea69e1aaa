export const MEDIA_ROOT = "/project/media";
export const MEDIA_URL = "/media/";
