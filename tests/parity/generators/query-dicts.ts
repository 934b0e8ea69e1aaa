import fc from "fast-check";
import { bytes, call, calls, oddBytes, oddText, pick, some, textOf } from "./calls";

export const queryString = textOf(
  [
    ..."ab&&&===+;/?",
    "10",
    "2",
    "__proto__",
    "constructor",
    "%",
    "%2",
    "%zz",
    "%20",
    "%26",
    "%3D",
    "%2B",
    "%00",
  ].concat(["%C3%A9", "%E9", "%c3", "%F0%9F%98%80", "%F0%9F", "%ED%A0%80", "%EF%BB%BF", "%80"]),
  10,
);

const key = pick("a", "b", "10", "2", "", "__proto__", "é");
const value = fc.oneof(pick("1", "2", "", 5, null, true), oddText);
const values = fc.array(value, { maxLength: 3 });
const options = { mutable: fc.boolean(), encoding: pick(null, "utf-8", "latin-1", "ascii", "cp1252", "koi8-r") };
const source = fc.oneof(
  queryString,
  pick("a=1&a=2&b=3", "b=1&10=2&2=3&b=", "__proto__=x&a=é😀", null),
  queryString.map(bytes),
  oddBytes,
);

const operations = calls(
  8,
  call(pick("[]", "del", "in", "get", "getlist", "pop", "setdefault", "setlistdefault"), [key]),
  call(pick("[]=", "get", "pop", "setdefault", "appendlist"), [key, value]),
  call(pick("[]=", "appendlist"), [key, oddBytes]),
  call(pick("getlist", "setlist", "setlistdefault"), [key, values]),
  call(pick("items", "values", "keys", "lists", "dict", "urlencode", "popitem", "copy", "len", "str", "repr", "list")),
  call("urlencode", [], some({ safe: pick("/", "/&", " ", "", null) })),
  call("update", [
    fc.oneof(
      fc.dictionary(pick("a", "c", "__proto__"), value, { noNullPrototype: true }),
      fc.array(fc.tuple(key, value), { maxLength: 3 }),
      queryString.map((text) => ({ $: "querydict", of: text })),
    ),
  ]),
  call("clear"),
);

export const queryDictCase = fc.record({
  make: fc.oneof(
    { weight: 6, arbitrary: call("QueryDict", [source], some(options)) },
    {
      weight: 1,
      arbitrary: call("QueryDict:fromkeys", [fc.array(key, { maxLength: 4 })], some({ value, ...options })),
    },
  ),
  copy: fc.boolean(),
  calls: operations,
});
