/** A fault in a file that someone wrote. Its message starts with the file and line. */
export class ContentError extends Error {
  override readonly name = "ContentError";

  constructor(
    readonly file: string,
    readonly line: number | null,
    readonly reason: string,
  ) {
    super(`${file}${line === null ? "" : `:${line}`}: ${reason}`);
  }
}
