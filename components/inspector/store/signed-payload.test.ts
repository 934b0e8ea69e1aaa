import { expect, test } from "vitest";
import { readSignedPayload } from "./signed-payload";

test("a value that Django signed is read, compressed or not, and a damaged one gives null", () => {
  expect(readSignedPayload("eyJhIjoxfQ:1xfcwq:ys7enbc5nctj_vUTHDRR5Pulpdv1DY3F0j4dd_o2YkY")).toBe('{"a":1}');
  expect(readSignedPayload(".eJyrVkpUslKqoAAo1QIA9VYePA:1xfcwq:jaPTZ7bq_mIHuYSm_bdwLEYllhRSkyBF0dczjz5-BnI")).toBe(
    `{"a":"${"x".repeat(60)}"}`,
  );
  expect(readSignedPayload(".AAAA:1:2")).toBeNull();
});
