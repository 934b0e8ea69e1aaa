import { expect, test } from "vitest";
import { decode, encode } from "./codecs";

test.each(["utf-8", "utf-16", "utf-16-be", "utf-8-sig", "gbk"])("text survives a round trip through %s", (charset) => {
  expect(decode(encode("a中文", charset), charset)).toBe("a中文");
});

test("half of a surrogate pair is not encoded", () => {
  expect(() => encode("a\ud83d")).toThrow("'utf-8' codec can't encode character '\\ud83d' in position 1");
});

test("a codec that only Python has is told apart from one that nobody has", () => {
  expect(() => encode("a", "shift_jis")).toThrow("mini has no `shift_jis` codec");
  expect(() => encode("a", "klingon")).toThrow("unknown encoding: klingon");
});
