import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeLatin1, encodeUtf8 } from "../../protocol/bytes";
import { encodeBody } from "../body";
import { RequestError } from "../request-error";
import { fromCurl } from "./read";
import { toCurl } from "./write";

const wire = (body, extra = {}) => ({
  method: "POST",
  url: "http://example.test/a?b[]=1",
  headers: [["Content-Type", "x/y"]],
  body,
  ...extra,
});

const JSON_POST = {
  method: "POST",
  url: "http://example.test/a?b[]=%20&c=1",
  headers: [["Cookie", "a=1; b=2"]],
  body: { kind: "json", text: '{"q":"it\'s 茶!\\n"}\n' },
};

test.each([
  [
    "Chrome for bash",
    `curl 'http://example.test/a?b\\[\\]=%20&c=1' \\\n  -H 'content-type: application/json' \\\n  -b 'a=1; b=2' \\\n  --data-raw $'{"q":"it\\'s 茶\\u0021\\\\n"}\\n' \\\n  --insecure`,
  ],
  [
    "Firefox for bash",
    `curl 'http://example.test/a?b[]=%20&c=1' --globoff --compressed -X POST -H 'Content-Type: application/json' -H 'Cookie: a=1; b=2' --data-raw $'{"q":"it\\'s \\u8336\\041\\\\n"}\\n'`,
  ],
  [
    "Chrome for cmd",
    `curl ^"http://example.test/a?b^\\^[^\\^]=^%^20^&c=1^" ^\r\n  -H ^"content-type: application/json^" ^\r\n  -b ^"a=1; b=2^" ^\r\n  --data-raw ^"^{^\\^"q^\\^":^\\^"it's ^茶^!^\\n^\\^"^}^\r\n\r\n^"`,
  ],
  [
    "Firefox for cmd",
    `curl.exe "http://example.test/a?b[]=%20&c=1" --globoff -X POST -H "Content-Type: application/json" -H "Cookie: a=1; b=2" --data-raw "{""q"":""it's 茶!\\n""}"^\r\n\r\n""`,
  ],
])("a command from %s is read", (_source, command) => {
  expect(fromCurl(command)).toMatchObject(JSON_POST);
});

test.each([
  [
    "curl -sSL example.test/a -d a=1 --data-urlencode 'b=x y'",
    {
      method: "POST",
      follow: true,
      body: {
        fields: [
          ["a", "1"],
          ["b", "x y"],
        ],
      },
    },
  ],
  ["curl -G /a -d q=1 | less", { method: "GET", url: "http://example.test/a?q=1" }],
  ["curl -I -uada:pw /", { method: "HEAD", headers: [["Authorization", "Basic YWRhOnB3"]] }],
  ["curl -XPUT / -F a=1", { method: "PUT", body: { kind: "multipart", parts: [["a", "1"]] } }],
])("%s is read", (command, request) => {
  expect(fromCurl(command)).toMatchObject(request);
});

test.each([
  ["wget /", "starts with `curl`"],
  ["Invoke-WebRequest -Uri x", "PowerShell"],
  ["curl -v", "no URL"],
  ["curl '/a", "never closed"],
  ["curl / -H", "`-H` needs a value"],
  ["curl / -H nocolon", "needs a name, a colon"],
  ["curl / --proxy x", "`--proxy` is not supported"],
  ["curl / -d @data.json", "reads the file `@data.json`"],
  ['curl / -H "A: $TOKEN"', "shell variable"],
  ["curl /?a=1&b=2", "unquoted `&`"],
])("%s is refused with its cause", (command, cause) => {
  expect(() => fromCurl(command)).toThrow(cause);
});

test("any body survives being written and read again", () => {
  const bodies = fc.oneof(
    fc.uint8Array({ minLength: 1 }),
    fc.string({ unit: "grapheme", minLength: 1 }).map(encodeUtf8),
  );
  fc.assert(
    fc.property(bodies, (body) => {
      const read = fromCurl(toCurl(wire(body)));
      expect([read.url, encodeBody(read.body)]).toEqual([wire(body).url, { bytes: body, type: "x/y" }]);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("any text gives a request or a named error", () => {
  const pieces = fc.constantFrom(
    ..."' \" \\ ^ $' \n | -H -d -F -u -G -X -- \\u \\U \\x : = / é \ud800 ^\"".split(" "),
    " ",
    " ",
  );
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 14 }), (words) => {
      try {
        expect(fromCurl(`curl ${words.join("")}`).url).toMatch(/^http/);
      } catch (error) {
        expect(error).toBeInstanceOf(RequestError);
      }
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test.each(["it's $(true) `true` \\ ! 茶", "a\r\nb\xff'", "a\0b\\c%s"])("bash hands %j to curl unchanged", (text) => {
  const body = encodeUtf8(text);
  // A shell function stands in for curl, and prints the body that it was given.
  const stub = 'curl() { for last; do :; done; if [ "$last" = @- ]; then cat; else printf %s "$last"; fi; }';
  const printed = execFileSync("bash", ["-c", `${stub}\n${toCurl(wire(body))}`]);
  expect(decodeLatin1(printed)).toBe(decodeLatin1(body));
});
