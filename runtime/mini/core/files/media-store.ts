/** The stored files by their absolute paths. A file is replaced, never changed in place. */
export const mediaFiles = new Map<string, Uint8Array>();
