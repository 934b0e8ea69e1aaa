import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createStore } from "zustand/vanilla";
import { HOLD_MS, Redraws } from "./redraws";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function sending() {
  const api = createStore(() => ({ draft: "/", shown: "nothing" }));
  const redraws = new Redraws(api);
  const drawn = [];
  redraws.subscribe(() => drawn.push(api.getState().shown));
  let answer = () => {};
  const done = redraws.after(async () => {
    api.setState({ shown: "waiting" });
    await new Promise<void>((resolve) => {
      answer = resolve;
    });
    api.setState({ shown: "response" });
  });
  const finish = () => {
    answer();
    return done;
  };
  return { api, drawn, finish };
}

test("a quick answer is drawn once, without its wait", async () => {
  const { drawn, finish } = sending();
  vi.advanceTimersByTime(HOLD_MS - 1);
  await finish();
  vi.runAllTimers();
  expect(drawn).toEqual(["response"]);
});

test("a slow answer shows its wait, and each change from then on", () => {
  const { api, drawn } = sending();
  vi.advanceTimersByTime(HOLD_MS);
  api.setState({ shown: "first chunk" });
  expect(drawn).toEqual(["waiting", "first chunk"]);
});

test("typing in the request bar is never held back", () => {
  const { api, drawn } = sending();
  api.setState({ draft: "/a" });
  expect(drawn).toEqual(["waiting"]);
});
