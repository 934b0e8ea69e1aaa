import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { decodeUtf8, encodeUtf8 } from "../protocol/bytes";
import { headerValue } from "../protocol/http";
import { resolveAddress } from "./address";
import { Browser } from "./browser";
import { Clock } from "./clock";
import { responseText } from "./content";
import { exchangeText } from "./http-text";
import { requestOf } from "./resend";

const START = Date.UTC(2030, 0, 1);

/** A server that sets the cookies and makes the redirect that each query asks for. */
function open(options = {}) {
  const transport = async ({ url }) => {
    const query = new URL(url).searchParams;
    const headers = [
      ...query.getAll("set").map((line) => ["Set-Cookie", line]),
      ...query.getAll("to").map((target) => ["Location", target || url]),
    ];
    const response = { status: Number(query.get("status") ?? 200), reason: "OK", headers, body: encodeUtf8("Hi") };
    return { response, problem: null, chunks: null, trace: null, logs: [], ms: 0 };
  };
  const browser = new Browser(transport, { clock: new Clock(START), ...options });
  const send = async (request, name) => (await browser.visitor(name).send({ url: "/", ...request })).at(-1);
  const set = (line, origin = "") => send({ url: `${origin}/?set=${encodeURIComponent(line)}` });
  return { browser, send, set };
}

const cookieOf = ({ request }) => headerValue(request.headers, "Cookie");
const verdictsOf = ({ cookies }) => cookies.map(({ name, outcome, reason }) => `${name} ${outcome}: ${reason}`);

test.each([
  ["hello/", "http://example.test/hello/"],
  ["", "http://example.test/"],
  [" ?a=b c#end", "http://example.test/?a=b%20c"],
  ["/你好/", "http://example.test/%E4%BD%A0%E5%A5%BD/"],
  ["shop.example.test/cart", "http://shop.example.test/cart"],
  ["report.csv", "http://example.test/report.csv"],
  ["time:12/", "http://example.test/time:12/"],
])("%j is sent to %s", (typed, url) => {
  expect(resolveAddress(typed).href).toBe(url);
});

test.each([
  [{ url: "ftp://example.test/" }, "Only http and https"],
  [{ url: "http://exa mple.test/" }, "not a valid URL"],
  [{ method: "GE T" }, "not a method"],
  [{ headers: [["X Token", "a"]] }, "not a header name"],
  [{ headers: [["X-Token", "a\r\nHost: b"]] }, "line break"],
  [{ body: { kind: "raw", bytes: new Uint8Array(11 * 2 ** 20) } }, "larger than the limit"],
])("bad input is refused before anything is sent: %#", async (request, message) => {
  const sent = [];
  await expect(open({ onSend: (one) => sent.push(one) }).send(request)).rejects.toThrow(message);
  expect(sent).toEqual([]);
});

test("an exchange reads as HTTP, and chosen headers replace or remove the visitor's own", async () => {
  const headers = [
    ["user-agent", "Café"],
    ["Accept", null],
    ["Accept-Encoding", null],
  ];
  const exchange = await open().send({
    method: "post",
    url: "/cart/?",
    headers,
    body: { kind: "form", fields: [["a", "b c&"]] },
  });
  expect(exchangeText(exchange).split("\n")).toEqual([
    "POST /cart/? HTTP/1.1",
    "Host: example.test",
    "user-agent: Café",
    "Origin: http://example.test",
    "Referer: http://example.test/cart/?",
    "Content-Type: application/x-www-form-urlencoded",
    "Content-Length: 8",
    "",
    "a=b+c%26",
    "",
    "HTTP/1.1 200 OK",
    "",
    "Hi",
  ]);
});

test("a multipart body survives a file that holds the boundary", async () => {
  const text = "\r\n------RoundtripBoundary1\r\n";
  const parts = [
    ["note", "茶"],
    ["doc", { filename: 'a"b.txt', type: "text/plain", bytes: encodeUtf8(text) }],
  ];
  const { request } = await open().send({ method: "POST", body: { kind: "multipart", parts } });
  const form = await new Response(request.body, { headers: request.headers }).formData();
  expect([form.get("note"), await form.get("doc").text()]).toEqual(["茶", text]);
  expect(decodeUtf8(request.body)).toContain('filename="a%22b.txt"');
});

test("a body is read through gzip and in its charset, and damaged gzip is not text", () => {
  const headers = [
    ["Content-Encoding", "gzip"],
    ["Content-Type", "text/plain; charset=gbk"],
  ];
  const body = new Uint8Array(gzipSync(Uint8Array.of(0xb2, 0xe8)));
  expect(responseText({ headers, body })).toBe("茶");
  expect(responseText({ headers: headers.slice(0, 1), body: body.subarray(0, 11) })).toBeNull();
});

describe("redirects", () => {
  test("a loop ends after twenty, with the reason", async () => {
    const chain = await open().browser.visitor().send({ url: "/?status=302&to=", follow: true });
    expect(chain).toHaveLength(21);
    expect(chain[1].redirectedFrom).toBe(chain[0].id);
    expect(chain[20].notFollowed).toContain("20 redirects");
  });

  test("one that leaves the web is not followed", async () => {
    expect((await open().send({ url: "/?status=302&to=mailto:a", follow: true })).notFollowed).toContain("Only http");
  });

  test("307 keeps the body, and another origin does not get Authorization", async () => {
    const request = {
      method: "POST",
      headers: [["Authorization", "x"]],
      body: { kind: "json", text: "1" },
      follow: true,
    };
    const last = await open().send({ ...request, url: "/?status=307&to=//other.test/" });
    expect([decodeUtf8(last.request.body), headerValue(last.request.headers, "Authorization")]).toEqual([
      "1",
      undefined,
    ]);
  });
});

describe("the jar", () => {
  test("a cookie expires by the shared clock, says so once, and does not come back", async () => {
    const { browser, send, set } = open();
    await set("a=1; Max-Age=60");
    browser.clock.advance(59);
    expect(cookieOf(await send())).toBe("a=1");
    browser.clock.advance(1);
    browser.clock.reset();
    expect(verdictsOf(await send())).toEqual(["a withheld: It expired on Tue, 01 Jan 2030 00:01:00 GMT."]);
    expect(verdictsOf(await send())).toEqual([]);
  });

  test("a restart drops only cookies with no expiry, and visitors share nothing", async () => {
    const { browser, send, set } = open();
    await set("a=1");
    await set("b=1; Max-Age=9");
    browser.visitor().restart();
    expect([cookieOf(await send()), cookieOf(await send({}, "second"))]).toEqual(["b=1", undefined]);
  });

  test("with no SameSite, a cookie goes with another site's POST for two minutes only", async () => {
    const { browser, send, set } = open();
    await set("a=1");
    const forged = { method: "POST", from: "http://other.test/" };
    expect(cookieOf(await send(forged))).toBe("a=1");
    browser.clock.advance(121);
    expect(verdictsOf(await send(forged))[0]).toMatch(/^a withheld: .*counts as `Lax`/);
  });

  test.each([
    ["b=1", /^b stored: .*until the browser closes/],
    ["a=2; Path=/x", /^a replaced/],
    ["a=; Path=/x; Max-Age=0", /^a deleted/],
    ["a=; Max-Age=0", /^a refused: .*under `\/x`, so it stays/],
    ["b=1; Secure", /^b refused: .*only HTTPS/],
    ["b=1; Max-Age=99999999", /400 days/],
  ])("%s gets its verdict", async (line, verdict) => {
    const { set } = open();
    await set("a=1; Path=/x");
    expect(verdictsOf(await set(line))).toEqual([
      expect.stringMatching(/^a withheld: Its path/),
      expect.stringMatching(verdict),
    ]);
  });

  test("an edit is sent on a resend, and a refused edit changes nothing", async () => {
    const { browser, send, set } = open();
    await set("role=guest; HttpOnly");
    const earlier = await send();
    const { jar } = browser.visitor();
    jar.put({ name: "role", value: "admin" }, jar.list()[0]);
    expect(() => jar.put({ name: "role", value: "a;b" }, jar.list()[0])).toThrow("cannot hold `;`");
    expect(jar.list()).toMatchObject([{ value: "admin", httpOnly: true }]);
    expect(cookieOf(await send(requestOf(earlier)))).toBe("role=admin");
  });

  test("the clock refuses a time that the engines cannot show", () => {
    expect(() => new Clock().advance(1e12)).toThrow("between the years");
    expect(() => new Clock().advance(Number.NaN)).toThrow("between the years");
  });
});
