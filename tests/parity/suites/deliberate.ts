// Where JavaScript's values cannot do what Python's do. docs/parity.md lists these, with their reasons.

import { deepStrictEqual } from "node:assert";
import type { Ask, Suite } from "../harness";

const DIFFERENCES = {
  "a whole float": { django: "2.0", mini: "2" },
  "a key that is a number": { django: '{"b": 1, "10": 2}', mini: '{"10": 2, "b": 1}' },
  microseconds: { django: "123456", mini: "123000" },
  "an offset": { django: "9", mini: "8" },
  "a UUID": { django: "UUID", mini: "str" },
  "the identity of text": { django: "", mini: "same" },
  "a camel-cased key": { django: "", mini: "3" },
};

export default {
  written: {},
  relayed: Object.fromEntries(
    Object.entries(DIFFERENCES).map(([input, expected]) => [
      `the engines differ as documented on ${input}`,
      async (ask: Ask) => {
        const sample = { probe: "sample", input };
        deepStrictEqual({ django: await ask("django", sample), mini: await ask("mini", sample) }, expected);
      },
    ]),
  ),
} satisfies Suite;
