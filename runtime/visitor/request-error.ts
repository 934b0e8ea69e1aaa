/** Input that no browser would send or store. The message is written for the person who typed it. */
export class RequestError extends Error {
  override name = "RequestError";
}
