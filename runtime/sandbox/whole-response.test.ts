import { expect, test } from "vitest";
import { WholeResponse } from "./whole-response";

const head = (...headers) => ({ type: "head", head: { status: 200, reason: "OK", headers } });
const chunk = (length) => ({ type: "chunk", bytes: new Uint8Array(length) });
const log = { type: "log", entry: { level: "info", text: "closed" } };
const SIZED = head(["Content-Length", "2"]);

test.each([
  ["a whole response waits for the result", [SIZED, chunk(2)], [0, 0], 2],
  ["a stream is passed on as it comes", [head(), chunk(2), chunk(2)], [1, 1, 1], 0],
  ["so is a stream that states its length", [SIZED, chunk(1), chunk(1), chunk(2)], [0, 2, 1, 1], 0],
  ["later output does not overtake the response", [SIZED, chunk(2), log], [0, 0, 3], 0],
])("%s", (_what, events, counts, left) => {
  const whole = new WholeResponse();
  const passed = events.map((event) => whole.pass(event));
  const rest = whole.rest();
  expect([passed.map(({ length }) => length), rest.length]).toEqual([counts, left]);
  expect([...passed.flat(), ...rest]).toEqual(events);
});
