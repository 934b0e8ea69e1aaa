import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import { TooManyFieldsSent } from "@/runtime/mini/core/exceptions";
import { QueryDict } from "@/runtime/mini/http/query-dict";
import { encodeLatin1, encodeUtf8 } from "@/runtime/protocol/bytes";
import { oneOf, type Target } from "../fuzz";

const word = fc.string({ unit: "grapheme", maxLength: 6 });

export const queryStrings: Target = {
  grammar: {
    tokens: "& = + ; ? # % %2 %20 %26 %00 %zz %C3 %A9 %E2%82 %F0%9F%98%80 %ED%A0%80 %FF %u00e9 [] q".split(" "),
    valid: fc.array(fc.tuple(word, word), { maxLength: 5 }).map((pairs) => String(new URLSearchParams(pairs))),
    nests: [
      ["", "a=1&", "", "", ""],
      ["a=", "%C3", "", "%A9", ""],
      ["", "é%41", "=", "%", ""],
    ],
  },
  readers: [
    (text) => new QueryDict(text),
    (text) => new QueryDict(encodeLatin1(text), { encoding: "latin-1" }),
    (text) => {
      const query = new QueryDict(encodeUtf8(text));
      deepStrictEqual(new QueryDict(query.urlencode()).lists(), query.lists());
    },
  ],
  isNamed: oneOf(TooManyFieldsSent),
};
