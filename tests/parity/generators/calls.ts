// Builds the cases that projects/shared/calls.{py,ts} play.

import fc from "fast-check";

/** A method or an operator under its Python name, its arguments and its keyword arguments. */
export type Call = [name: string, args?: unknown[], kwargs?: Record<string, unknown>];

export const NOW = Date.parse("2030-01-01T00:00:00Z");

export const bytes = (latin1: string) => ({ $: "bytes", of: Array.from(latin1, (byte) => byte.charCodeAt(0)) });
export const date = (secondsFromNow: number) => ({ $: "date", of: NOW + Math.round(secondsFromNow * 1000) });
export const timedelta = (seconds: number) => ({ $: "timedelta", of: seconds });

export const pick = <const Value>(...values: Value[]): fc.Arbitrary<Value> => fc.constantFrom(...values);

/** Text made of some of `pieces`. */
export function textOf(pieces: readonly string[], maxLength = 6): fc.Arbitrary<string> {
  return fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((some) => some.join(""));
}

export const oddText = textOf([..."ab1 \"'\\/;,=&+%?#<>._~:\t\n\r\0\x7f\x85éÿ€中😀\u2028", "%41", "__proto__"]);

export const oddBytes = textOf([..."a\n\0\x80\xbf\xc3\xa9\xe2\x82\xac\xed\xa0\xf0\x9f\xf4\xff"]).map(bytes);

/** Any of the given keyword arguments. */
export function some(model: Record<string, fc.Arbitrary<unknown>>): fc.Arbitrary<Record<string, unknown>> {
  return fc.subarray(Object.keys(model)).chain((names) =>
    fc.record(Object.fromEntries(names.map((name) => [name, model[name] as fc.Arbitrary<unknown>])), {
      noNullPrototype: true,
    }),
  );
}

export function call(
  name: string | fc.Arbitrary<string>,
  args: fc.Arbitrary<unknown>[] = [],
  kwargs?: fc.Arbitrary<Record<string, unknown>>,
): fc.Arbitrary<Call> {
  const parts = [typeof name === "string" ? fc.constant(name) : name, fc.tuple(...args), ...(kwargs ? [kwargs] : [])];
  return fc.tuple(...(parts as fc.Arbitrary<unknown>[])) as unknown as fc.Arbitrary<Call>;
}

export const attribute = (...names: string[]): fc.Arbitrary<Call> => call(".", [pick(...names)]);

export function calls(maxLength: number, ...choices: fc.Arbitrary<Call>[]): fc.Arbitrary<Call[]> {
  return fc.array(fc.oneof(...choices), { maxLength, size: "max" });
}

/** JSON that fits in a header. */
export function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** What JSON can hold. No key is a number, since a JavaScript object literal would move it to the front. */
export function jsonValue(...further: fc.Arbitrary<unknown>[]): fc.Arbitrary<unknown> {
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(oddText, pick(null, true, false, 0, -7, 2 ** 40, 0.1, -2.5, 1e-7, 1.5e300), ...further),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(pick("b", "a", "é", "😀", "\uffff", "", "__proto__"), tie("value"), {
        maxKeys: 3,
        noNullPrototype: true,
      }),
    ),
  })).value;
}
