import { readFileSync } from "node:fs";
import { crc32, deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { LIMITS } from "@/runtime/protocol/limits";
import { readShareFragment, writeShareFragment } from "./share-link";

const SNAPSHOT = {
  name: "Tea shop",
  open: "views",
  request: { method: "GET", url: "/menu/" },
  language: "python",
  files: [
    { path: "views.py", text: 'mine = "茶"\n' },
    { path: "static/dot.gif", base64: "R0lG" },
  ],
};
const FRAGMENT = writeShareFragment(SNAPSHOT);

/** As the documentation describes it, without our code. */
function fragmentOf(json: string): string {
  return `#share=1.${deflateRawSync(json).toString("base64url")}.${crc32(json).toString(16).padStart(8, "0")}`;
}
const holding = (files) => fragmentOf(JSON.stringify({ ...SNAPSHOT, files }));

test("version 1 of the link is read", () => {
  const fragment = readFileSync(new URL("../fixtures/share-link-1.txt", import.meta.url), "utf8");
  expect(readShareFragment(fragment)).toEqual(SNAPSHOT);
});

test("any text comes back as it was shared", () => {
  const property = fc.property(fc.string({ unit: "binary" }), (text) => {
    const snapshot = { ...SNAPSHOT, files: [{ path: "views.py", text }] };
    expect(readShareFragment(writeShareFragment(snapshot))).toEqual(snapshot);
  });
  fc.assert(property, { seed: 1 });
});

test("a link survives a line break and a full stop", () => {
  expect(readShareFragment(`${FRAGMENT.slice(0, 40)}%0A%20${FRAGMENT.slice(40)}).`)).toEqual(SNAPSHOT);
});

test("a link that is cut short or changed anywhere is refused, or still says the same", () => {
  for (let at = "#share=1.".length; at < FRAGMENT.length; at++) {
    expect(() => readShareFragment(FRAGMENT.slice(0, at))).toThrow("damaged or cut short");
    let outcome = SNAPSHOT;
    try {
      outcome = readShareFragment(FRAGMENT.slice(0, at) + (FRAGMENT[at] === "a" ? "b" : "a") + FRAGMENT.slice(at + 1));
    } catch (error) {
      expect(error.message).toContain("damaged or cut short");
    }
    expect(outcome).toEqual(SNAPSHOT);
  }
});

test.each([
  ["newer version", FRAGMENT.replace("=1.", "=2.")],
  ["does not hold a project", fragmentOf("[]")],
  ["`../x.py` is not a path inside", holding([{ path: "../x.py", text: "" }])],
  ["is there twice", holding([SNAPSHOT.files[0], SNAPSHOT.files[0]])],
  ["not Base64", holding([{ path: "a.gif", base64: "%" }])],
  ["501 files", holding(Array.from({ length: 501 }, (_, index) => ({ path: `${index}.py`, text: "" })))],
  ["unpacks to more than 10 MB", fragmentOf(" ".repeat(LIMITS.projectBytes + 1))],
  ["a link can hold 64,000", `#share=1.${"A".repeat(64_004)}.00000000`],
])("a link is refused: %s", (reason, fragment) => {
  expect(() => readShareFragment(fragment)).toThrow(reason);
});

test("a project too large for a link gets none", () => {
  const text = fc.sample(fc.uuid(), { seed: 1, numRuns: 6000 }).join();
  expect(() => writeShareFragment({ ...SNAPSHOT, files: [{ path: "a.py", text }] })).toThrow("Download it");
});
