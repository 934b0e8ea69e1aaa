const HTTP = "http://example.test";
const HTTPS = "https://example.test";
const OTHER = "https://other.test";

const setting = (url, ...lines) => `${url}?${new URLSearchParams(lines.map((line) => ["set", line]))}`;
const set = (url, ...lines) => ({ visit: setting(url, ...lines) });
const visits = (...urls) => urls.map((visit) => ({ visit }));
const redirect = (url, status, to) => `${url}?${new URLSearchParams({ status, to })}`;
const read = { read: true };

const SAME_SITE = ["strict=1; SameSite=Strict", "lax=1; SameSite=lax", "none=1; SameSite=None; Secure", "unsaid=1"];
const POLICIES = ["no-referrer", "same-origin", "origin", "strict-origin", "unsafe-url", "no-referrer-when-downgrade"];

export const CASES = {
  "paths cover whole segments, and longer ones come first": [
    set(
      `${HTTP}/shop/cart/add`,
      "a=root; Path=/",
      "a=shop; Path=/shop",
      "b=default",
      "c=slash; Path=/shop/",
      "d=odd; Path=shop",
    ),
    ...visits(`${HTTP}/`, `${HTTP}/shop`, `${HTTP}/shopping`, `${HTTP}/shop/cart`, `${HTTP}/Shop/`),
  ],
  "Domain reaches subdomains, and only a domain above may be named": [
    set("http://shop.example.test/", "own=1", "wide=1; Domain=.Example.test", "self=1; Domain=shop.example.test"),
    set(
      "http://shop.example.test/",
      "a=1; Domain=blog.example.test",
      "b=1; Domain=test",
      "c=1; Domain=ample.test",
      "d=1; Domain=",
    ),
    set("http://shop.example.test/", "e=1; Domain=eu.shop.example.test", "f=1; Domain=example.test.", "g=1; Domain=."),
    ...visits(HTTP, "http://shop.example.test", "http://eu.shop.example.test", "http://other.test"),
  ],
  "a cookie with Domain is another than one without, and a delete must aim right": [
    set(`${HTTP}/`, "a=host", "a=domain; Domain=example.test", "b=1; Path=/x"),
    set(`${HTTP}/x`, "a=; Max-Age=0", "b=; Max-Age=0; Path=/"),
    ...visits(`${HTTP}/x`),
  ],
  "a changed cookie moves to the end, and an unchanged one keeps its place": [
    set(`${HTTP}/`, "a=1", "b=1", "c=1"),
    set(`${HTTP}/`, "a=2", "b=1"),
    ...visits(HTTP),
  ],
  "Secure needs HTTPS, and plain HTTP cannot replace or hide it": [
    set(`${HTTP}/`, "early=1; Secure"),
    set(`${HTTPS}/`, "a=safe; Secure", "b=safe; Secure; Path=/x", "plain=1"),
    set(`${HTTP}/`, "a=evil", "a=evil; Path=/x", "a=evil; Domain=example.test", "a=; Max-Age=0", "b=wide; Path=/"),
    ...visits(`${HTTPS}/x`, `${HTTP}/x`),
  ],
  "HttpOnly is out of a script's reach": [
    set(`${HTTP}/`, "secret=1; HttpOnly", "open=1"),
    read,
    ...["secret=2", "own=1; HttpOnly", "open=; max-age=0", "tea=茶", "secret=3; path=/x", "tab=a\tb"].map((write) => ({
      write,
    })),
    ...visits(`${HTTP}/x`),
  ],
  "Max-Age beats Expires, and nothing outlives 400 days": [
    set(
      `${HTTP}/`,
      "a=1; Max-Age=864000; Expires=Thu, 01 Jan 1970 00:00:00 GMT",
      "b=1; Max-Age=99999999999",
      "c=1; Max-Age=-1",
    ),
    set(
      `${HTTP}/`,
      "d=1; Expires=Fri, 01 Jan 2100 00:00:00 GMT",
      "e=1; Max-Age=soon",
      "f=1; Expires=never",
      "g=1; Max-Age=86400.5",
    ),
    ...visits(HTTP),
  ],
  "a name and value may take 4096 bytes": [
    set(`${HTTP}/`, `a=${"x".repeat(4095)}`, `b=${"x".repeat(4096)}`, `c=1; Path=/${"x".repeat(1024)}`),
    set(`${HTTP}/`, `d=${"é".repeat(2048)}`),
    ...visits(HTTP),
  ],
  "odd names and values are kept as they came": [
    set(
      `${HTTP}/`,
      'a="x\\054y z"',
      " b = 1 2 ",
      "c=",
      "d==1=",
      "nameless",
      "e=à",
      'f="x;y"',
      "=",
      "=g=1",
      "h=1; ; Unknown=2",
    ),
    read,
    ...visits(HTTP),
  ],
  "prefixes demand their flags": [
    set(
      `${HTTPS}/`,
      "__Secure-a=1",
      "__Secure-b=1; Secure",
      "__secure-c=1",
      "__Host-d=1; Secure; Path=/",
      "__Host-e=1; Secure",
    ),
    set(
      `${HTTPS}/`,
      "__Host-f=1; Secure; Path=/; Domain=example.test",
      "__Host-g=1; Secure; Path=/x",
      "__Host-nameless",
    ),
    set(`${HTTPS}/`, "__Http-h=1; Secure", "__Http-i=1; Secure; HttpOnly", "j=1; SameSite=None", "k=1; Partitioned"),
    ...visits(HTTPS),
  ],
  "SameSite decides what another site's links, forms, images and scripts carry": [
    set(`${HTTPS}/`, ...SAME_SITE),
    { visit: OTHER },
    { image: `${HTTPS}/image` },
    { fetch: `${HTTPS}/without` },
    { fetch: `${HTTPS}/with`, init: { method: "POST", credentials: "include" } },
    { link: `${HTTPS}/link` },
    { visit: OTHER },
    { post: `${HTTPS}/form` },
  ],
  "another site's image sets only SameSite=None, and its link sets any": [
    { visit: OTHER },
    { image: setting(`${HTTPS}/`, ...SAME_SITE) },
    { link: setting(`${HTTPS}/`, ...SAME_SITE) },
    ...visits(HTTPS),
  ],
  "subdomains share a site, and schemes do not": [
    set(`${HTTPS}/`, ...SAME_SITE),
    { visit: "https://shop.example.test/page" },
    { post: `${HTTPS}/form` },
    { visit: `${HTTP}/page` },
    { post: `${HTTPS}/form` },
    { link: `${HTTP}/link` },
  ],
  "redirects keep or drop the method": [
    set(`${HTTP}/`, ...SAME_SITE),
    ...[301, 302, 303, 307, 308].map((status) => ({ post: redirect(`${HTTP}/old`, status, "/new") })),
    ...[301, 302, 303].map((status) => ({ fetch: redirect(`${HTTP}/old`, status, "/new"), init: { method: "PUT" } })),
    { post: redirect(`${HTTP}/old`, 307, "http://other.test/new") },
    { post: redirect(`${HTTP}/old`, 302, "/新 页?q=茶") },
  ],
  "Referrer-Policy shapes Referer and a form's Origin": POLICIES.flatMap((policy) =>
    // Chromium asks before it posts from HTTPS to plain HTTP, so that way is taken by a link.
    [{ post: `${HTTPS}/own` }, { post: `${OTHER}/other` }, { link: `${HTTP}/plain` }].flatMap((action) => [
      { visit: `${HTTPS}/page?policy=${policy}` },
      action,
    ]),
  ),
  "typed URLs are encoded": visits(`${HTTP}/a b/你好/?q=a b&r=茶#end`, `${HTTP}/a/../b|c^d{e}"f'%zz?x=|^{}"'<>%zz`),
};
