import { afterEach, expect, it, vi } from "vitest";
import { giveWayToRequests, noteRequests } from "./give-way";

afterEach(() => vi.useRealTimers());

it("waits for a second without a request to an engine, whatever else is downloaded", async () => {
  vi.useFakeTimers();
  const goOn = vi.fn();
  noteRequests([{ name: "http://site.test/_roundtrip/1" }]);
  void giveWayToRequests().then(goOn);
  await vi.advanceTimersByTimeAsync(900);
  noteRequests([{ name: "http://site.test/_roundtrip/2" }]);
  await vi.advanceTimersByTimeAsync(900);
  expect(goOn).not.toHaveBeenCalled();
  noteRequests([{ name: "http://site.test/assets/monaco/monaco.js" }]);
  await vi.advanceTimersByTimeAsync(100);
  expect(goOn).toHaveBeenCalledOnce();
});
