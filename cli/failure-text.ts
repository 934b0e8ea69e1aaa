import type { Failure } from "@/runtime/checks/results";

const SHOWN_ACTIONS = 6;

/** What was sent, then what was expected and what came back. */
export function failureText({ sent, message }: Failure): string {
  const earlier = sent.length > SHOWN_ACTIONS ? [`(${sent.length - SHOWN_ACTIONS} earlier actions)`] : [];
  return [...[...earlier, ...sent.slice(-SHOWN_ACTIONS)].map((action) => `> ${action}`), message].join("\n");
}
