/** A fault in a check, demo or scenario, as against one in the project that it is played on. */
export class AuthoringError extends Error {
  override name = "AuthoringError";
}
