// Shortcuts, hooks and settings that take no generated input.

import type { Call } from "../generators/calls";
import type { ScenarioCase, Suite } from "../harness";

type Step = ScenarioCase["steps"][number];

const get = (url: string, status?: number): Step => ({ request: { url }, ...(status ? { expect: { status } } : {}) });
const SECRET = "a".repeat(32);
const post = (url: string, form = {}, header = "X-CSRFToken"): Step => ({
  request: { method: "POST", url, form, headers: { Cookie: `csrftoken=${SECRET}`, [header]: SECRET } },
});
const calling = (url: string, ...calls: Call[]): Step => ({
  request: { method: "POST", url, body: JSON.stringify(calls) },
});

function under(settings: object, ...steps: Step[]): ScenarioCase {
  return { files: { "overrides.json": JSON.stringify(settings) }, steps };
}

const engine = (name: string) => ({ SESSION_ENGINE: `django.contrib.sessions.backends.${name}` });
const memory = (LOCATION: string) => ({ BACKEND: "django.core.cache.backends.locmem.LocMemCache", LOCATION });
const templates = (OPTIONS: object) => ({
  TEMPLATES: [{ BACKEND: "django.template.backends.django.DjangoTemplates", APP_DIRS: true, OPTIONS }],
});
const PROCESSORS = [
  "app.hooks.shop",
  ...["static", "media"].map((name) => `django.template.context_processors.${name}`),
];
const WITHOUT_SESSIONS_OR_STATIC = ["django.contrib.auth", "django.contrib.contenttypes", "app"];
const STORE_AND_READ = [
  calling("/session/", ["[]=", ["a", "é"]]),
  calling("/session/", ["items"], ["encode", [{ a: 1 }]], [".", ["key_salt"]], ["get_session_cookie_age"]),
];
const AWAITED: Call[][] = [
  [["aset", ["a", 1]], ["asetdefault", ["b", 2]], ["aupdate", [{ c: 3 }]], ["aset_test_cookie"], ["aset_expiry", [60]]],
  [["aget", ["a"]], ["apop", ["b"]], ["ahas_key", ["b"]], ["akeys"], ["avalues"], ["aitems"], ["aload"]],
  [["atest_cookie_worked"], ["adelete_test_cookie"], ["aget_expiry_age"], ["aget_expiry_date"], ["asave"]],
  [["aget_expire_at_browser_close"], ["aexists", ["unknownkey"]], ["acycle_key"], ["aclear_expired"]],
  [["adelete", ["unknownkey"]], ["acreate"], ["aflush"], ["aitems"]],
];

export default {
  written: {
    "get_object_or_404 and get_list_or_404 find one row, several or none": {
      steps: [
        get("/one/1/?from=model", 200),
        ...["one", "several"].flatMap((view) =>
          ["model", "manager", "rows", "text"].flatMap((from) =>
            [1, 2, 3].map((strength) => get(`/${view}/${strength}/?from=${from}`)),
          ),
        ),
      ],
      also: ["sql"],
    },
    "a loaded template runs the context processors of TEMPLATES only for a request": [
      under({}, get("/page/", 200), get("/page/?template=none.html")),
      under({ ...templates({ context_processors: PROCESSORS }), STATIC_URL: "assets/" }, get("/page/", 200)),
      under({ ...templates({ string_if_invalid: "?%s", autoescape: false }) }, get("/page/", 200)),
      under({ STATIC_URL: "https://cdn.test/s/", STATIC_ROOT: "/project/collected" }, get("/page/", 200)),
    ],
    "static files need a URL, apart from that of uploads": [
      ...[null, "/assets", "/media/", "/"].map((STATIC_URL) => ({ STATIC_URL })),
      { STATIC_ROOT: "/project/files", MEDIA_ROOT: "/project/files" },
      { STATIC_URL: "/assets/more", INSTALLED_APPS: WITHOUT_SESSIONS_OR_STATIC },
    ].map((settings) => under({ ...settings, DEBUG: false }, get("/page/"))),
    "an encoder writes further kinds of value": under({}, get("/encoded/", 200)),
    "require_http_methods names what it allows": under({}, get("/methods/", 405), {
      request: { method: "PUT", url: "/methods/" },
    }),
    "a password and a salt give one hash": under(
      {},
      get("/hashed/?password=é&salt=pepper", 200),
      get("/hashed/?password=&salt=é"),
      get("/hashed/?password=a&salt=a$b"),
    ),
    "the settings say where a login and a logout lead": [
      {},
      { LOGIN_REDIRECT_URL: "page", LOGOUT_REDIRECT_URL: "/bye/" },
    ].map((settings) =>
      under(settings, get("/enrol/", 200), post("/login/", { username: "ada", password: "tea" }), post("/logout/")),
    ),
    "the settings shape the CSRF cookie and name its header": under(
      {
        CSRF_COOKIE_PATH: "/token/",
        CSRF_COOKIE_SECURE: true,
        CSRF_COOKIE_SAMESITE: null,
        CSRF_HEADER_NAME: "HTTP_X_TOKEN",
      },
      get("/token/", 200),
      post("/token/"),
      post("/token/", {}, "X-Token"),
    ),
    "the settings name the secure host and allow sniffing": under(
      { SECURE_SSL_REDIRECT: true, SECURE_SSL_HOST: "safe.example.test", SECURE_CONTENT_TYPE_NOSNIFF: false },
      get("/page/?a=1", 301),
      get("https://example.test/page/", 200),
    ),
    "a session needs its app's table": under({ INSTALLED_APPS: WITHOUT_SESSIONS_OR_STATIC }, ...STORE_AND_READ),
    "the settings choose a session's serializer, cache and folder": [
      { SESSION_SERIALIZER: "app.hooks.BoxingSerializer" },
      { ...engine("signed_cookies"), SESSION_SERIALIZER: "app.hooks.BoxingSerializer" },
      { ...engine("cache"), SESSION_CACHE_ALIAS: "visits", CACHES: { default: memory("a"), visits: memory("b") } },
      { ...engine("cached_db"), SESSION_CACHE_ALIAS: "missing" },
      { ...engine("file"), SESSION_FILE_PATH: "/tmp" },
      { ...engine("file"), SESSION_FILE_PATH: "/project/app/templates" },
      { ...engine("file"), SESSION_FILE_PATH: "/nowhere" },
    ].map((settings) => under(settings, ...STORE_AND_READ)),
    "each engine has the session's async methods": ["db", "cache", "cached_db", "file", "signed_cookies"].map((name) =>
      under(
        engine(name),
        ...AWAITED.map((calls) => ({ ...calling("/awaited-session/", ...calls), expect: { status: 200 } })),
      ),
    ),
  },
} satisfies Suite;
