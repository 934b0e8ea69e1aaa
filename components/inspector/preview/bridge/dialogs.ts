import { onHost, tell } from "./channel";
import { defineValue } from "./define";

/** How to do again what the visitor has just done, if that was a click or a submission. */
function repeatOf(event: Event | undefined): (() => void) | null {
  const target = event?.target;
  if (event instanceof SubmitEvent && target instanceof HTMLFormElement) {
    return () => HTMLFormElement.prototype.requestSubmit.call(target, event.submitter);
  }
  if (event?.type !== "click" || !target) return null;
  return () => target.dispatchEvent(new MouseEvent("click", event));
}

/**
 * A script cannot be paused while the preview shows a question. So `confirm` and `prompt` first answer "cancel",
 * and on OK the click or submission that asked is repeated with the answer at hand.
 */
export function installDialogs(): void {
  let repeat: (() => void) | null = null;
  let given: string[] = [];
  let replaying: string[] | null = null;

  function question(kind: "confirm" | "prompt", message: unknown): string | null {
    const answer = replaying?.shift();
    if (answer !== undefined) return answer;
    if (!replaying) given = [];
    repeat = repeatOf(window.event);
    tell({ type: "dialog", kind, message: String(message), answerable: repeat !== null });
    return null;
  }

  onHost("answer", ({ value }) => {
    given.push(value);
    replaying = [...given];
    repeat?.();
    replaying = null;
  });
  defineValue(window, "alert", (message: unknown = "") => {
    tell({ type: "dialog", kind: "alert", message: String(message), answerable: false });
  });
  defineValue(window, "confirm", (message: unknown = "") => question("confirm", message) !== null);
  defineValue(window, "prompt", (message: unknown = "") => question("prompt", message));
}
