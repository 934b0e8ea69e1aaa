// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the expressions of the check format
import { expect, test } from "vitest";
import { cannedServer, check } from "../fixtures/canned-server";

const NOW = Date.UTC(2030, 0, 1);
const layer = (kind, name, steps = []) => ({ kind, name, requestChanges: [], responseChanges: [], status: 200, steps });
const sql = (text) => ({ kind: "sql", sql: text, params: [] });

const PAGES = {
  "/page": {
    headers: [
      ["Vary", "Cookie"],
      ["Vary", "Accept"],
      ["Set-Cookie", "sessionid=k1; Max-Age=60; HttpOnly"],
      ["Set-Cookie", "s=1; Secure"],
    ],
    body: `<title>Hidden</title><ul><li>Tea &amp; <b>jam</b><li>Figs</ul><a href="?q=a+b&amp;page=2">Next</a>
      <select name=size><option>S<option selected>M</select><script id=data>{"n": 1}</script>`,
    logs: [
      { level: "print", text: "hello" },
      { level: "warning", text: "careful" },
    ],
    trace: {
      steps: [
        layer("middleware", "app.middleware.timing", [
          layer("decorator", "requireRole", [sql("BEGIN"), sql("SELECT 1")]),
        ]),
      ],
    },
  },
  "/json": {
    type: "application/json",
    body: '{"books": [{"id": 1, "title": "A"}, {"id": 2, "title": "B"}], "next": null}',
  },
  "/csv": { type: "text/csv", body: 'a,"b,c"\r\n<i>,2\r\n', chunks: [{ length: 9 }, { length: 7 }] },
  "/twice": { type: "application/json", body: JSON.stringify('{"n":1}') },
  "/gone": { status: 404, body: "<h1>Not here</h1>" },
  "/moved": { status: 302, headers: [["Location", "http://example.test/page?b=2&a=x%20y"]] },
};
const server = cannedServer(({ pathname }) => PAGES[pathname], {
  sessions: [{ key: "k1", data: '{"cart": ["tea"]}', expires: NOW + 60_000 }],
  tables: [
    {
      name: "app_book",
      columns: ["title", "lent"],
      rows: [
        ["A", 1],
        ["B", 0],
      ],
      rowCount: 2,
    },
  ],
  files: [{ path: "covers/a.png", size: 3 }],
  outbox: [{ subject: "Hi", to: ["a@b.test"], replyTo: ["c@b.test"], headers: [["Reply-To", "d@b.test"]] }],
  cache: [{ key: ":1:k", value: "1", expires: null }],
});

async function failureOf(url, expectation) {
  const step = `{ request: { url: ${url}, follow: true }, expect: { ${expectation} } }`;
  const [result] = await check(`checks: [{ title: A, now: 2030-01-01T00:00:00Z, steps: [${step}] }]`, server);
  return result.failure?.message;
}

// Each row has an expectation that holds, a near one that does not, and what the learner then reads.
test.each([
  [
    "/page",
    "status: { min: 200, max: 299 }",
    "status: { oneOf: [400, 404] }",
    "the status to be `400` or to be `404`, but got `200`",
  ],
  [
    "/page",
    "headers: { vary: 'Cookie, Accept', Allow: null }",
    "headers: { Allow: { contains: GET } }",
    "but got nothing",
  ],
  ["/page", "contentType: text/html", "contentType: { not: text/html }", "not to be `text/html`"],
  [
    "/page",
    "text: { inOrder: [Tea & jam, Figs], lacks: Hidden }",
    "text: { inOrder: [Figs, Tea] }",
    "`Figs`, then `Tea`",
  ],
  ["/page", "body: { contains: FIGS, ignoreCase: true }", "body: { contains: FIGS }", "to contain `FIGS`"],
  ["/page", "body: { matches: '\\W${''Figs''}<' }", "body: { matches: 'a${''.''}' }", "the pattern `a\\.`"],
  ["/page", "elements: { li: Figs, p: null }", "elements: { p: Figs }", "to have an element `p`, but got none"],
  [
    "/page",
    "elements: { li: { texts: [Tea & jam, Figs] } }",
    "elements: { li: { count: 3 } }",
    "number of `li` elements",
  ],
  [
    "/page",
    "elements: { a: { url: '/page?page=2&q=${''a b''}' } }",
    "elements: { a: { url: { query: { page: 3 } } } }",
    "`page` in the query",
  ],
  [
    "/page",
    "elements: { select: { value: M, attributes: { name: size } } }",
    "elements: { select: { value: S } }",
    "got `M`",
  ],
  [
    "/page",
    "elements: { '#data': { json: { is: { n: 1 } } } }",
    "elements: { '#data': { json: { has: { n: 2 } } } }",
    "the JSON in",
  ],
  ["/csv", "elements: { i: null }", "elements: { i: { count: 1 } }", "which is not HTML"],
  ["/csv", "csv: [[a, 'b,c'], [<i>, 2]]", "csv: { length: 3 }", "to have a length of `3`"],
  ["/csv", "streaming: true, chunks: { length: 2 }, size: 16", "hex: { startsWith: '89' }", "got `612c"],
  ["/json", "jsonHas: { books: [{ id: 2 }], next: null }", "json: { next: null }", "the JSON to be"],
  [
    "/json",
    "jsonAt: { books.*.title: { sameItems: [B, A] } }",
    "jsonAt: { books.0.id: '1' }",
    "`books.0.id` in the JSON",
  ],
  ["/page", "redirect: null", "redirect: /login/", "to redirect to `/login/`, but got `200 OK`"],
  ["/page", "not: { json: 1 }", "json: 1", "the body to be JSON"],
  ["/moved", "redirect: '/page?a=x+y&b=2', chain: [302, 200]", "url: /page", "the final URL"],
  [
    "/page",
    "setCookies: { sessionid: { lifetime: 60, httpOnly: true } }",
    "setCookies: { s: { deleted: true } }",
    "`deleted` of the cookie `s`",
  ],
  [
    "/page",
    "jar: { sessionid: k1, s: null }, documentCookie: ''",
    "jar: { s: 1 }",
    "The browser refused it. It is marked `Secure`",
  ],
  ["/page", "session: { data: { cart: [tea] }, lifetime: 60 }", "session: null", "to have no session"],
  [
    "/page",
    "tables: { app_book: { some: { title: A, lent: true } } }",
    "tables: { app_book: { none: { lent: false } } }",
    "no row whose `lent` is `false`",
  ],
  [
    "/page",
    "tables: { app_book: { list: [{ title: A }, { title: B }] } }",
    "tables: { app_pen: { count: 0 } }",
    "the table `app_pen`",
  ],
  [
    "/page",
    "files: { every: { path: { startsWith: covers/ } } }",
    "files: { every: { size: 4 } }",
    "unless its `size` is `4`",
  ],
  [
    "/page",
    "outbox: { some: { to: [a@b.test] } }, cache: { count: 1 }",
    "outbox: { some: { subject: { contains: Bye } } }",
    "`subject` contains `Bye`",
  ],
  ["/page", "outbox: { some: { replyTo: [d@b.test] } }", "outbox: { some: { replyTo: [c@b.test] } }", "`replyTo`"],
  ["/page", "printed: hello, logs: { contains: careful }", "printed: { contains: careful }", "the printed output"],
  [
    "/page",
    "layers: [timing, require_role], sql: { count: 1 }",
    "layers: { inOrder: [require_role, timing] }",
    "the layers",
  ],
  [
    "/page",
    "anyOf: [{ status: 404 }, { status: 200 }]",
    "anyOf: [{ status: 404 }, { status: 410 }]",
    "`404`, or the status to be `410`",
  ],
  ["/gone", "body: { contains: here }", "body: Welcome", "but got a `404 OK` page"],
  ["/gone", "elements: { h1: Not here }", "elements: { h1: Welcome }", "with the status `404 OK`"],
  ["/gone", "status: 404, text: Not here", "status: 404, text: Welcome", "but got `Not here`"],
  [
    "/page",
    "body: { matches: 'F.gs', inWords: to name a fruit }",
    "body: { matches: 'Pl.ms', inWords: 'to name `${''plums''}`', lacks: Pears }",
    "Expected the body not to contain `Pears` and to name `plums`, but",
  ],
  ["/csv", 'body: { contains: "\\n<i>" }', "body: 'a\\n'", 'to be `a\\n`, but got `a,"b,c"␍↵<i>,2␍↵`'],
  ["/csv", "chunks: { length: 2 }", `chunks: ["a\\n", 'b\\n']`, 'to be `["a↵","b\\\\n"]`, but'],
  [
    "/moved",
    "chain: [{ min: 300 }, 200]",
    "chain: [{ oneOf: [301, 308] }, 200]",
    "to be a list of 2: one that is `301` or is `308`, then one that is `200`",
  ],
  [
    "/page",
    "outbox: { none: { subject: to be } }",
    "outbox: { some: { subject: not to be } }",
    "`subject` is `not to be`",
  ],
  ["/twice", "jsonAt: { '': { contains: n } }", "json: { n: 1 }", 'to be `{"n":1}`, but got the text `{"n":1}`'],
  [
    "/gone",
    "anyOf: [{ status: 404 }, { status: 410 }]",
    "anyOf: [{ status: 200, body: a }, { status: 200 }]",
    "status to be `200`, but",
  ],
  ["/page", "that: '${now > 0}'", "not: { status: 200 }", "not to fit"],
])("%s: %s", async (url, holding, failing, message) => {
  expect(await failureOf(url, holding)).toBeUndefined();
  expect(await failureOf(url, failing)).toContain(message);
});
