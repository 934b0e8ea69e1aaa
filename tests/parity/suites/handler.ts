import fc from "fast-check";
import { cacheHeaders, conditionalRequest, csrfRequest } from "../generators/guarded-requests";
import type { Case, ScenarioCase, Suite } from "../harness";

type Step = ScenarioCase["steps"][number];

const builtIn = (path: string) => `django.middleware.${path}Middleware`;
const get = (url: string, headers: Record<string, string> = {}): Step => ({ request: { url, headers } });
const post = (url: string, headers: Record<string, string> = {}): Step => ({
  request: { method: "POST", url, headers },
});
const raw = (...urls: string[]): Case[] => urls.map((url) => ({ request: { url }, also: ["trace", "seen"] }));

function under(settings: object, ...steps: Step[]): Case {
  return { files: { "overrides.json": JSON.stringify(settings) }, steps, also: ["trace"] };
}

const KINDS = ["Http404", "PermissionDenied", "BadRequest", "SuspiciousOperation", "TooManyFieldsSent", "FieldError"];
const FAILURES = [...KINDS.map((kind) => `/fail/${kind}/`), "/missing/%0A%C3%A9%5C<b>"];
const failures = FAILURES.map((url) => get(url));
const OWN_MIDDLEWARE = ["Outer", "unused", "Inner", "stamp_request"].map((name) => `app.middleware.${name}`);
const TRUSTED = { CSRF_TRUSTED_ORIGINS: ["https://friend.test", "https://*.wild.test"] };
const roundTrip: Step[] = [
  get("/form/"),
  { submit: {} },
  post("/form/"),
  get("/rotate/"),
  get("/form/"),
  { submit: {} },
];

export default {
  written: {
    "the default middleware adds its headers in order": raw("/plain/", "/plain/7/é/?a=1&a=2", "/plain/?status=500"),
    "exceptions become debug pages and log lines": raw(...FAILURES, "/nothing/", "/mapping/", "/word/?template=none"),
    "a client that does not accept HTML gets a plain-text report": {
      request: { url: "/fail/FieldError/", headers: [["Accept", "application/json"]] },
    },
    "an unknown host is refused": { request: { url: "/plain/", headers: [["Host", "other.test"]] }, also: ["trace"] },
    "a body that cannot be parsed is a 400": {
      request: {
        method: "POST",
        url: "/plain/",
        body: "x",
        headers: [
          ["Content-Type", "multipart/form-data"],
          ["Cookie", `csrftoken=${"z".repeat(32)}`],
        ],
      },
    },
    "too many fields are a 400, except in a query that the debug page must list": [true, false].map((DEBUG) => ({
      files: { "overrides.json": JSON.stringify({ DEBUG, DATA_UPLOAD_MAX_NUMBER_FIELDS: 2 }) },
      steps: [
        get("/plain/?a&b&c"),
        {
          request: {
            method: "POST",
            url: "/plain/",
            form: { a: "", b: "", c: "" },
            headers: { Cookie: `csrftoken=${"z".repeat(32)}` },
          },
        },
      ],
    })),
    "a form that is not UTF-8 fails the debug page too": {
      request: {
        method: "POST",
        url: "/plain/",
        body: "a=1",
        headers: [
          ["Content-Type", "application/x-www-form-urlencoded; charset=iso-8859-1"],
          ["Cookie", `csrftoken=${"z".repeat(32)}`],
        ],
      },
    },
    "HEAD announces a compressed body": {
      request: { method: "HEAD", url: "/with/gzip/?words=400", headers: [["Accept-Encoding", "gzip"]] },
    },
    "the view's request is seen without reading its body": {
      steps: [
        {
          request: {
            method: "POST",
            url: "/with/post/?q=1",
            form: { a: "1" },
            files: [{ field: "f", name: "a.txt", text: "hi" }],
          },
        },
      ],
      also: ["trace", "seen"],
    },
    "without DEBUG, errors get the plain pages": under(
      { DEBUG: false },
      ...failures,
      post("/plain/"),
      get("/static/app.js"),
    ),
    "error templates replace the plain pages": {
      files: "handler-error-pages",
      steps: [...failures, post("/plain/")],
      also: ["trace"],
    },
    "a URLconf's handlers replace the error views": under(
      { DEBUG: false, ROOT_URLCONF: "app.handlers", CSRF_FAILURE_VIEW: "app.handlers.forged" },
      ...failures,
      get("/missing/?again"),
      post("/plain/"),
    ),
    "middleware hooks run in order and may answer early": under(
      { MIDDLEWARE: OWN_MIDDLEWARE },
      ...["", "gate", "deny", "elsewhere", "rewrite", "view", "request", "response"].map((at) =>
        get(`/plain/?at=${at}`),
      ),
      ...["/fail/FieldError/", "/fail/Http404/?at=rescue", "/nothing/?at=rescue", "/mapping/"].map((url) => get(url)),
      ...["/word/", "/word/?at=forget", "/word/?template=none&at=rescue", "/plain/1/a/"].map((url) => get(url)),
    ),
    "a missing slash is appended, but not to a POST": [
      ...raw("/plain?a=%20", "/with/no-slash", "//plain"),
      under({}, post("/with/post")),
      under({ DEBUG: false }, post("/with/post")),
      under({ APPEND_SLASH: false }, get("/plain")),
      under({ PREPEND_WWW: true }, get("/plain?a"), get("http://www.example.test/plain/")),
    ],
    "the security settings set their headers and redirect": under(
      {
        SECURE_SSL_REDIRECT: true,
        SECURE_REDIRECT_EXEMPT: ["^word/"],
        SECURE_HSTS_SECONDS: 60,
        SECURE_HSTS_PRELOAD: true,
        SECURE_HSTS_INCLUDE_SUBDOMAINS: true,
        SECURE_REFERRER_POLICY: "origin, no-referrer",
        SECURE_CROSS_ORIGIN_OPENER_POLICY: null,
        X_FRAME_OPTIONS: "sameorigin",
      },
      get("/plain/?a=1"),
      get("/word/"),
      get("https://example.test/plain/"),
    ),
    "a form's token is accepted, wherever the secret is kept": [
      under({}, ...roundTrip),
      under({ CSRF_USE_SESSIONS: true }, ...roundTrip),
      under(
        {
          CSRF_COOKIE_NAME: "c",
          CSRF_COOKIE_AGE: null,
          CSRF_COOKIE_HTTPONLY: true,
          CSRF_COOKIE_DOMAIN: ".example.test",
        },
        ...roundTrip,
      ),
      under(
        { MIDDLEWARE: [] },
        get("/with/protected/"),
        { submit: {} },
        post("/with/protected/"),
        post("/with/token/"),
      ),
    ],
    "gzip and conditional GET work as middleware": under(
      { MIDDLEWARE: [builtIn("gzip.GZip"), builtIn("http.ConditionalGet")] },
      get("/plain/?words=400", { "Accept-Encoding": "gzip" }),
      get("/plain/", { "If-None-Match": "*" }),
      get("/stream/", { "Accept-Encoding": "gzip" }),
    ),
    "each built-in decorator does its work": [
      ...raw(
        ...["get", "post", "safe", "sameorigin", "cookie", "token", "later", "gzip-template"].map(
          (name) => `/with/${name}/`,
        ),
      ),
      { request: { method: "HEAD", url: "/with/get/" }, also: ["trace"] },
      { request: { url: "/with/gzip-stream/", headers: [["Accept-Encoding", "gzip"]] } },
    ],
    "the trace shows the learner's decorators and methods in order": [
      ...raw("/with/stacked/", "/with/stacked/?staff", "/greeting/", "/guarded/"),
      ...["/greeting/", "/guarded/"].flatMap((url): Case[] =>
        ["HEAD", "OPTIONS"].map((method) => ({ request: { method, url }, also: ["trace"] })),
      ),
    ],
    "a stream arrives in chunks, and may break": raw("/stream/", "/stream/?break"),
    "static and media files are served": [
      { steps: ["note.txt", "none.txt", "", "..%2Fapp/urls.ts"].map((path) => get(`/media/${path}`)) },
      under(
        { STATICFILES_DIRS: [["more", "/project/app/assets"]] },
        ...[
          "css/site.css",
          "app.js",
          "ü x.txt",
          "css",
          "css/",
          "",
          "none.css",
          "more/extra.txt",
          "css/..%2Fapp.js",
        ].map((path) => get(`/static/${path}`)),
        get("/static/app.js", { "If-Modified-Since": "Fri, 01 Jan 2100 00:00:00 GMT" }),
      ),
    ],
    "mail lands in the outbox, unless a header holds a newline": {
      steps: ["to=a@x.test&to=é@x.test", "", "to=a@x.test&subject=a%0Ab", "reply=a%0D", "topic=%0A"].map((query) =>
        get(`/mail/?${query}`),
      ),
      // A fixture makes mini open its database, so that both engines have tables to show.
      files: { "fixtures/none.json": "[]" },
      also: ["state"],
    },
  },
  generated: {
    "CSRF checks": { cases: csrfRequest.map((request): Case => ({ request, also: ["trace"] })), quick: 100 },
    "CSRF checks with trusted origins": {
      cases: fc
        .tuple(fc.constantFrom(null, ".example.test"), fc.array(csrfRequest, { minLength: 20, maxLength: 20 }))
        .map(([domain, requests]) =>
          under(
            { ...TRUSTED, CSRF_COOKIE_DOMAIN: domain },
            ...requests.map((request): Step => ({ request: { ...request, from: null } })),
          ),
        ),
      quick: 2,
    },
    "conditional and compressed responses": { cases: conditionalRequest, quick: 100 },
    "cache headers": { cases: cacheHeaders, quick: 200 },
  },
} satisfies Suite;
