// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the expressions of the check format
import { expect, test } from "vitest";
import { drawInputs } from "./draw";
import { fill, fillUrl } from "./fill";
import { Random } from "./random";
import { NAMES, WORDS } from "./vocabulary";

const scope = new Map(Object.entries({ n: 7, q: "a&b/é'", tags: ["tea", "jam"], book: { id: 3 } }));

test.each([
  ["${n * 2 + 1}", 15],
  ["${n}${n}", "77"],
  ["$${n} ${'}'}", "${n} }"],
  ["${tags}", ["tea", "jam"]],
  ["${join(map(sort(tags), index + ':' + upper(item)), '|')}", "0:JAM|1:TEA"],
  ["${sum(filter(range(1, n), item % 2 == 0))}", 12],
  ["${escape(q)}", "a&amp;b/é&#x27;"],
  ["${len('🍵a')} ${bytes('🍵a')} ${reverse('ab')}", "2 5 ba"],
  ["${book.id > 2 ? tags[1] : 'no'}", "jam"],
  ["${httpDate(seconds('2030-01-01') + 60)}", "Tue, 01 Jan 2030 00:01:00 GMT"],
])("%s gives %j", (template, value) => {
  expect(fill(template, scope)).toEqual(value);
});

test.each([
  ["${m}", "named `m`"],
  ["${shout(q)}", "no function `shout`"],
  ["${q.toUpperCase()}", "no methods"],
  ["${book.constructor}", "no value"],
  ["${n", "never closed"],
])("%s is the author's fault", (template, cause) => {
  expect(() => fill(template, scope)).toThrow(cause);
});

test("values in a URL are encoded, unless they are raw or the whole URL", () => {
  expect(["/?q=${q}", "/${raw(q)}", "${q}"].map((url) => fillUrl(url, scope))).toEqual([
    "/?q=a%26b%2F%C3%A9%27",
    "/a&b/é'",
    "a&b/é'",
  ]);
});

test("a seed decides the inputs, and no value comes twice", () => {
  const given = { a: "word", words: { list: "word", count: 40 }, dice: { list: { int: [1, 6] }, count: 6 } };
  const draw = (seed) => Object.fromEntries(drawInputs(given, new Random(seed)));
  const { a, words, dice } = draw("1");
  expect(draw("1")).toEqual(draw("1"));
  expect(draw("2").words).not.toEqual(words);
  expect(new Set([a, ...words]).size).toBe(41);
  expect(dice.toSorted()).toEqual([1, 2, 3, 4, 5, 6]);
});

test("neighbouring seeds reach every pair of small numbers", () => {
  const pairs = Array.from({ length: 300 }, (_, seed) => {
    const random = new Random(`${seed} A title`);
    return `${random.int(1, 4)} ${random.int(1, 4)}`;
  });
  expect(new Set(pairs).size).toBe(16);
});

test("no word or name is part of another", () => {
  const all = [...WORDS, ...NAMES].map((word) => word.toLowerCase());
  expect(all.filter((word, index) => all.some((other, at) => at !== index && other.includes(word)))).toEqual([]);
});
