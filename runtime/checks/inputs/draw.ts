import type { Input, InputKind } from "../schema/given";
import { fill, type Scope } from "./fill";
import type { Random } from "./random";
import { NAMES, UNICODE_TAILS, WORDS } from "./vocabulary";

const TRIES_FOR_A_FRESH_VALUE = 200;

/** Draws a check's inputs in order. No value comes twice, as long as there are others to draw. */
export function drawInputs(given: Record<string, Input>, random: Random, base: Scope = new Map()): Scope {
  const scope = new Map(base);
  const drawn = new Set<string>();

  function fresh<Value>(make: () => Value): Value {
    let value = make();
    for (let tries = 0; tries < TRIES_FOR_A_FRESH_VALUE && drawn.has(JSON.stringify(value)); tries++) value = make();
    drawn.add(JSON.stringify(value));
    return value;
  }

  const word = (): string => fresh(() => random.pick(WORDS));
  const kinds: Record<InputKind, () => string> = {
    word,
    name: () => fresh(() => random.pick(NAMES)),
    sentence: () => `The ${word()} ${random.pick(["met", "hid", "found"])} the ${word()} behind the ${word()}.`,
    slug: () => `${word()}-${word()}-${random.int(2, 99)}`,
    uuid: () => `${random.hex(8)}-${random.hex(4)}-4${random.hex(3)}-a${random.hex(3)}-${random.hex(12)}`,
    email: () => `${word()}@${word()}.test`,
    token: () => random.hex(16),
    date: () => fresh(() => new Date(Date.UTC(2001, 0, random.int(1, 8000))).toISOString().slice(0, 10)),
    awkward: () => `${word()} & "${word()}" + 100% = é's #${random.int(2, 99)}?`,
    unicode: () => `${word()} ${random.pick(UNICODE_TAILS)}`,
    html: () => `"'></script><i id="injected">${word()}</i>`,
  };

  function draw(input: Input): unknown {
    if (typeof input === "string") return kinds[input]();
    if ("int" in input) return fresh(() => random.int(...input.int));
    if ("choice" in input)
      return fill(
        fresh(() => random.pick(input.choice)),
        scope,
      );
    if ("value" in input) return fill(input.value, scope);
    const length = typeof input.count === "number" ? input.count : random.int(...input.count);
    return Array.from({ length }, () => draw(input.list));
  }

  for (const [name, input] of Object.entries(given)) scope.set(name, draw(input));
  return scope;
}
