// Requests that meet the CSRF check, conditional GET and compression, and the headers that caches read.

import fc from "fast-check";
import type { Header } from "@/runtime/protocol/http";
import type { Case } from "../harness";

const one = fc.constantFrom;
const SECRET = "abcdefghijklmnopqrstuvwxyzZ01239";
/** A mask of `a`s moves nothing, and one of `b`s moves each character by one. */
const TOKENS = [SECRET, "a".repeat(32) + SECRET, `${"b".repeat(32)}bcdefghijklmnopqrstuvwxyzA01234a`];
const BAD_TOKENS = ["", "short", "Z".repeat(32), "Z".repeat(64), `${"z".repeat(31)}-`, `${"z".repeat(31)}é`];

const token = fc.oneof({ arbitrary: one(...TOKENS), weight: 3 }, one(...BAD_TOKENS));
const site = one(
  ...["http", "https"].flatMap((scheme) =>
    [
      "example.test",
      "example.test:8000",
      "shop.example.test",
      "EXAMPLE.test",
      "friend.test",
      "a.wild.test",
      "wild.test",
      "evilwild.test",
    ].map((host) => `${scheme}://${host}`),
  ),
  ...["null", "", "https://[", "example.test", "https://user@example.test", "https:///"],
);

function headers(fields: Record<string, fc.Arbitrary<string>>, freq = 2): fc.Arbitrary<Header[]> {
  const maybe = Object.entries(fields).map(([name, value]) => fc.option(fc.tuple(fc.constant(name), value), { freq }));
  return fc.tuple(...maybe).map((all) => all.filter((header) => header !== null));
}

export const csrfRequest = fc
  .record({
    method: one("POST", "POST", "POST", "PUT", "DELETE", "GET", "OPTIONS"),
    scheme: one("http", "https"),
    path: one("/form/", "/plain/", "/with/protected/", "/with/cookie/", "/with/token/", "/with/post/"),
    sender: headers({ Origin: site, Referer: site.map((url) => `${url}/page?q#f`), "X-CSRFToken": token }),
    cookie: headers({ Cookie: token.map((value) => `csrftoken=${value}`) }, 8),
    field: fc.option(token, { freq: 3 }),
  })
  .map(({ method, scheme, path, sender, cookie, field }) => ({
    method,
    url: `${scheme}://example.test${path}`,
    headers: [...sender, ...cookie, ["Content-Type", "application/x-www-form-urlencoded"]] as Header[],
    body: field === null ? "" : `csrfmiddlewaretoken=${encodeURIComponent(field)}`,
  }));

const etag = one('"a"', 'W/"a"', '"b"', "a", "*", '"b", "a"', '""', "");
const date = one(...["2019", "2020", "2021"].map((year) => `Wed, 01 Jan ${year} 00:00:00 GMT`), "soon");
const responseHeaders = headers({
  ETag: etag,
  "Last-Modified": date,
  "Cache-Control": one("no-store", "max-age=5, private", "No-Store , public"),
  Vary: one("Cookie", "*", "accept-encoding"),
  "X-Frame-Options": one("SAMEORIGIN"),
  Expires: date,
});

export const conditionalRequest = fc
  .record({
    method: one("GET", "GET", "GET", "HEAD", "PUT"),
    view: one(
      "conditional",
      "conditional",
      "versioned",
      "versioned",
      "gzip",
      "cached",
      "uncached",
      "vary",
      "deny",
      "frameable",
    ),
    query: fc.record(
      { status: one("200", "200", "200", "201", "404"), words: one("0", "49", "50", "400"), etag },
      { requiredKeys: [] },
    ),
    set: responseHeaders,
    sent: fc.tuple(
      headers({
        "If-None-Match": etag,
        "If-Modified-Since": date,
        "Accept-Encoding": one("gzip, br", "gzipped", "GZIP"),
      }),
      fc.oneof(fc.constant([]), headers({ "If-Match": etag, "If-Unmodified-Since": date })),
    ),
  })
  .map(({ method, view, query, set, sent }): Case => {
    const search = new URLSearchParams([
      ...Object.entries(query),
      ...set.map((header) => ["header", header.join(":")]),
    ]);
    // Whether a few hundred bytes shrink depends on the random padding, so compression gets only clear cases.
    if (view === "gzip" && query.words === "50") search.set("words", "400");
    return { request: { method, url: `/with/${view}/?${search}`, headers: sent.flat() }, also: ["trace"] };
  });

const directives = fc.record(
  {
    max_age: fc.integer({ min: -1, max: 99 }),
    public: fc.boolean(),
    private: fc.boolean(),
    no_cache: one(true, "Set-Cookie"),
    s_maxage: fc.nat(9),
  },
  { requiredKeys: [] },
);

export const cacheHeaders = fc
  .record({
    headers: headers({
      "Cache-Control": one(
        "",
        "max-age=50",
        "MAX-AGE=x",
        "max-age",
        "private , no-cache=Set-Cookie",
        "public,a=b=c",
        "no-cache,",
      ),
      Vary: one("", "Cookie", "cookie ,Accept", "*"),
    }).map(Object.fromEntries),
    patches: fc.array(directives, { maxLength: 3 }),
    vary: fc.array(one("Cookie", "accept", "Origin", "*"), { maxLength: 3 }),
  })
  .map((input): Case => ({ probe: "cache-headers", input }));
