import { expect, test } from "vitest";
import { breakablePieces } from "./breakable-code";

test.each([
  [["request.method"]],
  [["SESSION_EXPIRE_AT_BROWSER_CLOSE"]],
  [["request.", "get_full_path_info()"]],
  [["request.", "build_absolute_uri(", '"/help/")']],
  [["{{ 1234.567|", "floatformat:2 }}"]],
  [["https://example.", "test/", "menu/?", "a=1&", "b=2"]],
])("code breaks only at its joints: %j", (pieces) => {
  expect(breakablePieces(pieces.join(""))).toEqual(pieces);
});
