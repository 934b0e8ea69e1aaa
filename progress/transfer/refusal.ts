/** Why a file or a link is not taken, or not made. Its message is for the learner, and backticks mark names. */
export class Refusal extends Error {
  override readonly name = "Refusal";
}
