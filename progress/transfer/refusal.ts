/** Why a file or a link is not taken, or not made. Its message is for the learner, and backticks mark names. */
export class Refusal extends Error {
  override readonly name = "Refusal";
}

export function megabytes(bytes: number): string {
  return `${Math.ceil((10 * bytes) / 2 ** 20) / 10} MB`;
}
