import { LIMITS } from "@/runtime/protocol/limits";
import type { HostMessage, PageMessage, PageRequest, PageResult, PageStart } from "../messages";

type Started = { roundtripStart?: { start: PageStart; port: MessagePort } };

function takeStart(): NonNullable<Started["roundtripStart"]> {
  const given = (window as Started).roundtripStart;
  delete (window as Started).roundtripStart;
  if (!given) throw new Error("The bridge runs only in the preview's frame.");
  return given;
}

const { start, port } = takeStart();
port.start();

export { start };

const told = { log: 0, dialog: 0 };

export function tell(message: PageMessage): void {
  // The site drops the excess too, but a loop could keep it busy doing so. One line more makes it say that it has.
  if ((message.type === "log" || message.type === "dialog") && told[message.type]++ > LIMITS.logEntries) return;
  port.postMessage(message);
}

export function onHost<Type extends HostMessage["type"]>(
  type: Type,
  listener: (message: Extract<HostMessage, { type: Type }>) => void,
): void {
  port.addEventListener("message", ({ data }) => data.type === type && listener(data));
}

export function warn(text: string): void {
  tell({ type: "log", level: "warning", text });
}

const waiting = new Map<number, (result: PageResult) => void>();
let lastId = 0;

onHost("result", ({ id, result }) => {
  waiting.get(id)?.(result);
  waiting.delete(id);
});

export function ask(request: PageRequest): Promise<PageResult> {
  return new Promise((resolve) => {
    waiting.set(++lastId, resolve);
    tell({ type: "request", id: lastId, ...request });
  });
}
