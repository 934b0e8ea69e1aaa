export const SESSION_SAVE_EVERY_REQUEST = true;
