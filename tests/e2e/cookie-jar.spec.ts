// Each case is played by Chromium and by the simulated visitor against the same two loopback servers.
import { once } from "node:events";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import http from "node:http";
import https from "node:https";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type BrowserContext, chromium, expect, test } from "@playwright/test";
import { generate } from "selfsigned";
import { Browser } from "../../runtime/visitor/browser";
import { referrerPolicyOf } from "../../runtime/visitor/referrer";
import { findChromium } from "../../scripts/browsers";
import { CASES } from "./cookie-jar-cases";

const COMPARED_HEADERS = ["host", "cookie", "origin", "referer"];

/** The query says what to answer: cookies to `set`, a `status` with a place to go `to`, a referrer `policy`. */
function answer(url, headers) {
  const query = new URL(url, "http://any.test").searchParams;
  const bytes = (text) => Buffer.from(text).toString("latin1");
  return {
    status: Number(query.get("status") ?? 200),
    headers: [
      ["Content-Type", "text/html; charset=utf-8"],
      ["Cache-Control", "no-store"],
      ["Access-Control-Allow-Origin", headers.origin ?? "*"],
      ["Access-Control-Allow-Credentials", "true"],
      ...query.getAll("set").map((line) => ["Set-Cookie", bytes(line)]),
      ...query.getAll("to").map((target) => ["Location", bytes(target)]),
      ...query.getAll("policy").map((policy) => ["Referrer-Policy", policy]),
    ],
  };
}

function summary(method, target, headers) {
  return {
    request: `${method} ${target}`,
    ...Object.fromEntries(COMPARED_HEADERS.map((name) => [name, headers[name]])),
  };
}

function jarSummary(cookies) {
  const days = (expires) => (expires === null ? null : Math.round((expires - Date.now()) / 86_400_000));
  return cookies
    .map(({ name, domain, path, secure, httpOnly, expires }) =>
      JSON.stringify([name, domain, path, secure, httpOnly, days(expires)]),
    )
    .sort();
}

let context: BrowserContext;
let profile: string;
let servers = [];
let received = [];

test.describe.configure({ mode: "default" });

test.beforeAll(async () => {
  const respond = (request, response) => {
    if (request.url !== "/favicon.ico") received.push(summary(request.method, request.url, request.headers));
    const { status, headers } = answer(request.url, request.headers);
    request
      .resume()
      .on("end", () => response.writeHead(status, headers.flat()).end(Buffer.from("<!doctype html><body>")));
  };
  const { private: key, cert } = await generate([{ name: "commonName", value: "example.test" }], {
    keySize: 2048,
    algorithm: "sha256",
  });
  const options = { maxHeaderSize: 100_000 };
  servers = [http.createServer(options, respond), https.createServer({ ...options, key, cert }, respond)];
  await Promise.all(servers.map((server) => once(server.listen(0, "127.0.0.1"), "listening")));
  const [plain, secure] = servers.map((server) => server.address().port);
  const rules = `MAP *.test:80 127.0.0.1:${plain}, MAP *.test:443 127.0.0.1:${secure}, MAP * ~NOTFOUND`;
  // Private windows and some builds block all cookies of third parties, which would hide what `SameSite` decides.
  profile = await mkdtemp(join(tmpdir(), "roundtrip-profile-"));
  await mkdir(join(profile, "Default"));
  await writeFile(join(profile, "Default", "Preferences"), JSON.stringify({ profile: { cookie_controls_mode: 0 } }));
  context = await chromium.launchPersistentContext(profile, {
    ignoreHTTPSErrors: true,
    executablePath: findChromium(),
    args: [`--host-resolver-rules=${rules}`, "--no-proxy-server"],
  });
});

test.afterAll(async () => {
  await context?.close();
  if (profile) await rm(profile, { recursive: true, maxRetries: 5 });
  for (const server of servers) server.close().closeAllConnections();
});

async function playInChromium(actions) {
  await context.clearCookies();
  const page = await context.newPage();
  received = [];
  for (const { visit, link, post, image, fetch: fetched, init, write } of actions) {
    if (visit) await page.goto(visit);
    else if (link || post) {
      const navigate = ([link, post]) => {
        const element = Object.assign(document.createElement(link ? "a" : "form"), {
          href: link,
          action: post,
          method: "post",
        });
        document.body.append(element);
        setTimeout(() => (link ? element.click() : element.submit()));
      };
      await Promise.all([page.waitForEvent("load"), page.evaluate(navigate, [link, post])]);
    } else if (image) {
      await page.evaluate(
        (src) => new Promise((done) => Object.assign(new Image(), { onerror: () => done(null), src })),
        image,
      );
    } else if (fetched) await page.evaluate(([url, init]) => fetch(url, init).then(({ ok }) => ok), [fetched, init]);
    else {
      const script = (text) => (text ? Object.assign(document, { cookie: text }) : document).cookie;
      received.push({ script: await page.evaluate(script, write) });
    }
  }
  const cookies = (await context.cookies()).map((one) => ({
    ...one,
    expires: one.expires < 0 ? null : one.expires * 1000,
  }));
  await page.close();
  return { seen: received, jar: jarSummary(cookies) };
}

async function playInVisitor(actions) {
  const seen = [];
  const visitor = new Browser(async ({ method, url, headers }) => {
    const named = Object.fromEntries(headers.map(([name, value]) => [name.toLowerCase(), value]));
    seen.push(summary(method, url.slice(new URL(url).origin.length), named));
    const response = { ...answer(url, named), reason: "", body: new Uint8Array() };
    return { response, problem: null, chunks: null, trace: null, logs: [], ms: 0 };
  }).visitor();
  for (const { visit, link, post, image, fetch: fetched, init, write } of actions) {
    const from = visitor.page?.request.url;
    const page = { from, follow: true, referrerPolicy: referrerPolicyOf(visitor.page?.reply.response.headers ?? []) };
    if (visit) await visitor.send({ url: visit, follow: true });
    else if (link) await visitor.send({ ...page, url: link });
    else if (post) await visitor.send({ ...page, url: post, method: "POST" });
    else if (image) await visitor.send({ ...page, url: image, mode: "image" });
    else if (fetched) await visitor.send({ ...page, ...init, url: fetched, mode: "fetch" });
    else {
      if (write) visitor.writeDocumentCookie(from, write);
      seen.push({ script: visitor.readDocumentCookie(from) });
    }
  }
  const cookies = visitor.jar.list().map((one) => ({ ...one, domain: one.hostOnly ? one.domain : `.${one.domain}` }));
  return { seen, jar: jarSummary(cookies) };
}

for (const [name, actions] of Object.entries(CASES)) {
  test(`as in Chromium: ${name}`, async () => {
    const expected = await playInChromium(actions);
    expect(expected.seen.length).toBeGreaterThanOrEqual(actions.length);
    expect(await playInVisitor(actions)).toEqual(expected);
  });
}
