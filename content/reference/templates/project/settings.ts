export const MEDIA_URL = "/media/";
