import { strictEqual } from "node:assert";
import fc from "fast-check";
import { parseCookie } from "@/runtime/mini/http/cookie";
import { quoteCookie, unquoteCookie } from "@/runtime/mini/python/cookies";
import { Clock } from "@/runtime/visitor/clock";
import { headerBytes } from "@/runtime/visitor/content";
import { scriptAccess } from "@/runtime/visitor/cookies/access";
import { parseCookieHeader } from "@/runtime/visitor/cookies/parse";
import { CookieJar } from "@/runtime/visitor/jar";
import type { Target } from "../fuzz";

const ATTRIBUTES = [
  ...["Path=/", "Path=/shop", "Domain=example.test", "Domain=.test", "Domain=[::1]", "Max-Age=60", "Max-Age=-1"],
  ...["Expires=Wed, 01 Jan 2031 00:00:00 GMT", "Secure", "HttpOnly", "Partitioned", "SameSite=None", "SameSite=lax"],
];
const PAIRS = ["a=1", 'quoted="a\\073b \\"c\\""', "__Host-id=7", "__Secure-id=7", "nameless", "empty="];
const access = { ...scriptAccess(new URL("https://www.example.test/shop/cart")), script: false };

function storeAndSend(text: string): void {
  const jar = new CookieJar(new Clock(Date.UTC(2030, 0)));
  jar.receive(headerBytes(text), access);
  jar.select(access);
}

/** No cookie is an error: a browser refuses a bad one with a reason, and a server reads what it can. */
export const cookies: Target = {
  grammar: {
    tokens: [...ATTRIBUTES, ...PAIRS, ...'; = " \\ \\0 \\377 , . / : % xn-- Domain= Expires= Max-Age='.split(" ")],
    valid: fc
      .tuple(fc.constantFrom(...PAIRS), fc.shuffledSubarray(ATTRIBUTES, { maxLength: 4 }))
      .map((parts) => parts.flat().join("; ")),
    nests: [
      ["", "a=1; ", "", "", ""],
      ['a="', "\\", "", "\\1", '"'],
      ["a=1; Domain=", "a.", "test", "", ""],
      ["a=", " ", "b", " ", "c"],
    ],
  },
  readers: [
    parseCookie,
    parseCookieHeader,
    storeAndSend,
    (text) => strictEqual(unquoteCookie(quoteCookie(text)), text),
  ],
  isNamed: () => false,
};
