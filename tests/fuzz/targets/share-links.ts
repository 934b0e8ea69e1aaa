import { deepStrictEqual } from "node:assert";
import { deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { crc32 } from "@/progress/transfer/inflate";
import { Refusal } from "@/progress/transfer/refusal";
import { readShareFragment, writeShareFragment } from "@/progress/transfer/share-link";
import { oneOf, type Target } from "../fuzz";

const word = fc.string({ unit: "grapheme", maxLength: 8 });
const file = fc.oneof(
  fc.record({ path: fc.constantFrom("urls.py", "views.ts", "templates/a.html", "é.txt"), text: word }),
  fc.record({ path: fc.constant("static/a.png"), base64: fc.base64String() }),
);
const snapshot = fc.record({
  name: word,
  open: word,
  request: fc.record({ method: fc.constantFrom("GET", "POST"), url: word }),
  language: fc.constantFrom("python", "typescript"),
  files: fc.uniqueArray(file, { selector: ({ path }) => path, maxLength: 3 }),
});

/** Links that were damaged on their way. */
export const shareLinks: Target = {
  grammar: {
    tokens: "#share= 1. 2. . - _ + / = % %20 %0A A AAAA ____ 00000000 )".split(" "),
    valid: snapshot.map(writeShareFragment),
    nests: [
      ["#share=1.", "A", "", "_", ".00000000"],
      ["#share=", "1", ".", "%20", ""],
    ],
  },
  readers: [readShareFragment],
  isNamed: oneOf(Refusal),
};

function readAsLink(text: string): void {
  const json = Buffer.from(text);
  const sum = crc32(json).toString(16).padStart(8, "0");
  const read = readShareFragment(`#share=1.${deflateRawSync(json).toString("base64url")}.${sum}`);
  deepStrictEqual(readShareFragment(writeShareFragment(read)), read);
}

const HEAD = '{"name":"","open":"","request":{"method":"GET","url":"/"},"language":"python","files":[';

/** Whole links with the right checksum, which damage alone never gives, around any content. */
export const shareContents: Target = {
  grammar: {
    tokens: '{ } [ ] , : " \\ \\u0000 \\ud800 null true "path" "text" "base64" "files" ../ / . C: \\\\ ='.split(" "),
    valid: snapshot.map((value) => JSON.stringify(value)),
    nests: [
      [HEAD, "[", "", "]", "]}"],
      [HEAD, "0,", "0", "", "]}"],
      [HEAD, '{"path":"a","text":""},', '{"path":"b","text":""}', "", "]}"],
      [`${HEAD}{"text":"","path":"`, "a/", "b", ". ", '"}]}'],
    ],
  },
  readers: [readAsLink],
  isNamed: oneOf(Refusal),
};
