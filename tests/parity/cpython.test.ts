// The Python engine against `runserver` on CPython, over real HTTP. That side has none of our adapter.

import { join } from "node:path";
import fc from "fast-check";
import { afterAll, beforeAll, expect, it } from "vitest";
import { readProject } from "@/course/project-folder";
import { decodeLatin1, encodeLatin1 } from "@/runtime/protocol/bytes";
import { type Header, headerValue, type WireRequest, type WireResponse } from "@/runtime/protocol/http";
import { openServer } from "@/runtime/sandbox/node";
import { type Runserver, startRunserver } from "./cpython/runserver";

type Case = { url: string; method?: string; headers?: Header[]; body?: string };

const ADDED_BY_THE_SERVER = /^(date|server|connection)$/i;
const FORM: Header = ["Content-Type", "application/x-www-form-urlencoded"];
const MULTIPART: Header = ["Content-Type", "multipart/form-data; boundary=B"];
const EVERY_BYTE = decodeLatin1(Uint8Array.from({ length: 256 }, (_, byte) => byte));
const TOKEN = "t".repeat(32);

const engine = openServer("django");
let runserver: Runserver;

beforeAll(async () => {
  engine.setProject(await readProject(join(import.meta.dirname, "cpython", "app")));
  [runserver] = await Promise.all([startRunserver(), engine.warm()]);
});

afterAll(() => {
  engine.dispose();
  runserver?.stop();
});

function wire({ url, headers = [], body, method = body === undefined ? "GET" : "POST" }: Case): WireRequest {
  const host: Header[] = headerValue(headers, "Host") ? [] : [["Host", "example.test"]];
  return {
    method,
    url: `http://example.test${url}`,
    headers: [...host, ...headers, ["Content-Length", String(body?.length ?? 0)]],
    body: encodeLatin1(body ?? ""),
    clock: { now: Date.now(), frozen: false },
  };
}

async function askEngine(request: WireRequest): Promise<WireResponse> {
  const { response, problem } = await engine.handle(request);
  if (!response) throw new Error(problem?.message);
  return response;
}

/** Without what depends on the moment, on chance or, in a traceback, on the machine. */
function observe({ status, reason, headers, body }: WireResponse) {
  const text = decodeLatin1(body);
  const title = /<title>(\w+\s+at \/.*?)<\/title>/s.exec(text)?.[1];
  const kept = headers
    .filter(([name]) => !ADDED_BY_THE_SERVER.test(name) && !(title && name === "Content-Length"))
    .map(([name, value]) => [name, name === "Last-Modified" ? "" : value.replace(/^sessionid=\w+; expires=[^;]+/, "")]);
  return { status, reason, headers: kept, body: title ?? text };
}

async function expectAgreement(one: Case): Promise<number> {
  const [ours, theirs] = await Promise.all([askEngine(wire(one)), runserver.send(wire(one))]);
  expect(observe(ours), one.url).toEqual(observe(theirs));
  return ours.status;
}

function filePart(name: string, content: string): string {
  return `--B\r\nContent-Disposition: form-data; name="file"; filename="${name}"\r\nContent-Type: image/png\r\n\r\n${content}\r\n`;
}

it.each<[string, number, Case]>([
  ["every setting", 200, { url: "/configuration/" }],
  ["repeated keys", 200, { url: "/echo/x?a=1&a=2&b=%FF+", headers: [FORM], body: "k=1&k=2&=" }],
  ["a path beyond Latin-1", 200, { url: "/echo/%F0%9F%98%80%2F%FF;p" }],
  [
    "repeated and odd headers",
    200,
    {
      url: "/echo/x",
      headers: [
        ["X-A", "1"],
        ["x-a", "é"],
        ["X_B", "2"],
        ["Cookie", 'a=1; b="x\\073"'],
      ],
    },
  ],
  [
    "two uploads",
    200,
    { url: "/echo/x", headers: [MULTIPART], body: `${filePart("a.png", EVERY_BYTE)}${filePart("../b", "b")}--B--` },
  ],
  ["cookies and headers of a response", 299, { url: "/cookies/" }],
  ["a binary body", 200, { url: "/mirror/", method: "PUT", body: EVERY_BYTE.repeat(400) }],
  ["a stream", 200, { url: "/stream/" }],
  ["local time", 200, { url: "/local_time/" }],
  ["PBKDF2 and signatures", 200, { url: "/digests/" }],
  ["permissions", 200, { url: "/permissions/" }],
  ["starting rows and a form", 200, { url: "/notes/" }],
  ["a saved row", 200, { url: "/notes/", headers: [FORM], body: "text=new&written=2030-01-01+12:00" }],
  ["an invalid form", 200, { url: "/notes/", headers: [FORM], body: "text=first+%3Cnote%3E&written=x" }],
  ["a static file", 200, { url: "/static/site.css" }],
  ["a missing static file", 404, { url: "/static/none.css" }],
  ["a missing slash", 301, { url: "/notes?a=1" }],
  ["an unknown URL", 404, { url: "/nowhere/" }],
  ["an unknown host", 400, { url: "/notes/", headers: [["Host", "other.test"]] }],
  ["a POST without a token", 403, { url: "/protected/", body: "" }],
  [
    "a POST with a token",
    200,
    {
      url: "/protected/",
      headers: [
        ["Cookie", `csrftoken=${TOKEN}`],
        ["X-CSRFToken", TOKEN],
      ],
      body: "",
    },
  ],
  ["an async view", 200, { url: "/later/" }],
  ["a blocking query in an async view", 500, { url: "/later/?carelessly", headers: [["Accept", "text/html"]] }],
  ["an exception", 500, { url: "/fail/" }],
])("CPython agrees on %s", async (_name, status, one) => {
  expect(await expectAgreement(one)).toBe(status);
});

it("CPython agrees on an upload too large for memory, stored and served again", async () => {
  const body = `${filePart("big", EVERY_BYTE.repeat(11_000))}--B--`;
  expect(await expectAgreement({ url: "/upload/", headers: [MULTIPART], body })).toBe(200);
  expect(await expectAgreement({ url: "/media/kept.bin" })).toBe(200);
});

it("CPython agrees on a session over two requests", async () => {
  const visit = async (send: (request: WireRequest) => Promise<WireResponse>) => {
    const first = await send(wire({ url: "/count/" }));
    const cookie = headerValue(first.headers, "Set-Cookie")?.split(";")[0] ?? "";
    return [first, await send(wire({ url: "/count/", headers: [["Cookie", cookie]] }))].map(observe);
  };
  const ours = await visit(askEngine);
  expect(ours).toEqual(await visit(runserver.send));
  expect(ours[1]?.body).toBe('{"count": 2}');
});

it("CPython agrees on generated paths, queries, cookies and forms", async () => {
  const unit = fc.constantFrom(..."a1=&;+/.:@", "%", "%2", "%2F", "%20", "%00", "%C3%A9", "%E9", "%F0%9F%98%80");
  const text = fc.string({ unit, maxLength: 8 });
  for (const [path, query, cookie, body] of fc.sample(fc.tuple(text, text, text, text), { seed: 1, numRuns: 100 })) {
    await expectAgreement({ url: `/echo/x${path}?${query}`, headers: [FORM, ["Cookie", cookie]], body });
  }
});
