/** The stored files by their absolute paths. A file is replaced, never changed in place.
 * A path that ends in a slash stands for a folder, which stays when its last file is deleted. */
export const mediaFiles = new Map<string, Uint8Array>();
