/** A command cannot do what it was asked. It prints the message, without a stack, and exits with 2. */
export class CommandError extends Error {
  override name = "CommandError";
}
