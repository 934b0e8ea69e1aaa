import fc from "fast-check";
import type { ScenarioCase } from "../harness";
import { attribute, call, calls, date, jsonValue, oddText, pick, some, timedelta } from "./calls";

type Step = ScenarioCase["steps"][number];

/** The folder of settings for each engine. The default one needs none. */
export const ENGINES = [undefined, "sessions-cache", "sessions-cached-db", "sessions-file", "sessions-signed-cookies"];

/** A request to the view that does what `actions` say. */
export function act(actions: object, cookie?: string): Step {
  const headers = cookie === undefined ? undefined : { Cookie: cookie };
  return { request: { method: "POST", url: "/act/", body: JSON.stringify(actions), headers } } as Step;
}

const wait = pick(1, 59, 60, 61, 300, 3600, 1_209_600).map((seconds) => ({ wait: seconds }) as Step);

function visit(
  settings: fc.Arbitrary<object>,
  actions: fc.Arbitrary<object>,
  ...others: fc.Arbitrary<Step>[]
): fc.Arbitrary<Step[]> {
  const step = fc.oneof(
    { weight: 4, arbitrary: actions.map((one) => act(one)) },
    ...others.map((arbitrary) => ({ weight: 1, arbitrary })),
  );
  return fc
    .tuple(settings, fc.array(step, { minLength: 10, maxLength: 10 }))
    .map(([first, steps]) => [act({ settings: first }), ...steps]);
}

const key = pick("a", "b", "10", "__proto__");
const value = fc.oneof({ weight: 12, arbitrary: jsonValue() }, { weight: 1, arbitrary: pick(date(5)) });

const sessionCalls = calls(
  4,
  call(pick("[]=", "[]=", "setdefault", "get", "pop"), [key, value]),
  call("[]=", [key, value]),
  call(pick("[]", "del", "in", "has_key", "get", "pop"), [key]),
  call(pick("items", "keys", "is_empty", "get_expiry_age", "get_expiry_date", "get_expire_at_browser_close")),
  attribute("session_key", "modified", "accessed"),
  call("set_expiry", [pick(0, 60, 300, null, -1, timedelta(60), date(3600.5), date(-5))]),
  call(pick("flush", "clear", "cycle_key", "save", "create", "delete", "clear_expired")),
  fc.oneof(
    call(pick("set_test_cookie", "test_cookie_worked", "delete_test_cookie")),
    call("update", [pick({ a: 1, c: 2 })]),
    call("=", [pick("modified"), fc.boolean()]),
  ),
);

const sessionSettings = some({
  SESSION_COOKIE_AGE: pick(60, 300),
  SESSION_SAVE_EVERY_REQUEST: fc.boolean(),
  SESSION_EXPIRE_AT_BROWSER_CLOSE: fc.boolean(),
  SESSION_COOKIE_HTTPONLY: pick(false),
  SESSION_COOKIE_SAMESITE: pick("Strict", null),
  SESSION_COOKIE_DOMAIN: pick(".example.test"),
  SESSION_COOKIE_PATH: pick("/act/"),
});

const sessionActions = fc
  .tuple(sessionCalls, pick({}, {}, {}, {}, { append: 1 }, { status: 500 }, { status: 404 }, { page: true }))
  .map(([session, further]) => ({ session, ...further }));

const forged = fc
  .tuple(sessionActions, pick("short", "notakeyofthissite", "../../etc/passwd", ""))
  .map(([actions, cookie]) => act(actions, `sessionid=${cookie}`));

export const sessionCase: fc.Arbitrary<ScenarioCase> = fc.record({
  files: pick(...ENGINES),
  steps: visit(sessionSettings, sessionActions, wait, fc.oneof(forged, pick({ restartBrowser: true } as Step))),
});

/** Text that compresses badly, so that a few messages overflow the cookie. */
export function noise(seed: number, length: number): string {
  return fc.sample(fc.integer({ min: 0, max: 99_999 }), { seed, numRuns: length / 5, unbiased: true }).join(" ");
}

const text = fc.oneof(
  oddText,
  pick("<b>Saved</b>", { $: "safe", of: "<b>Saved</b>" }, 7),
  fc.nat(9).map((seed) => noise(seed, 1200)),
);
const messageActions = some({
  messages: fc.array(fc.tuple(pick(10, 20, 25, 30, 40, 50), text, pick("", "wide", null)), { maxLength: 4 }),
  page: fc.boolean(),
  level: pick(10, 30),
});
const storage = pick("fallback.FallbackStorage", "cookie.CookieStorage", "session.SessionStorage").map(
  (name) => `django.contrib.messages.storage.${name}`,
);

export const messagesCase: fc.Arbitrary<ScenarioCase> = fc.record({
  steps: visit(
    some({ MESSAGE_STORAGE: storage, SESSION_COOKIE_SAMESITE: pick("Strict") }),
    messageActions,
    messageActions.map((actions) => act(actions, "messages=damaged:1:x")),
  ),
});

const lifetime = some({ timeout: pick(0, 60, -1, null), version: pick(1, 2) });
const cacheCalls = calls(
  8,
  call(pick("set", "add", "get_or_set"), [key, fc.oneof(value, pick(1, 2))], lifetime),
  call("set", [key, pick(1, 2), pick(60, null)]),
  call(pick("get", "in", "has_key", "delete", "incr", "decr", "incr_version"), [key]),
  call("touch", [key], lifetime),
  call(pick("get_many", "delete_many"), [fc.array(key, { maxLength: 3 })]),
  call("set_many", [pick({ a: 1, b: [2] })], lifetime),
);
const salt = pick("", "pepper");
const cookieActions = some({
  cache: cacheCalls,
  response: calls(1, call("set_signed_cookie", [pick("a", "b"), pick("tea", "a:b", "x y;", 5)], some({ salt }))),
  request: calls(
    3,
    call(
      "get_signed_cookie",
      [pick("a", "b")],
      some({ salt, default: pick(null, "none"), max_age: pick(60, timedelta(60)) }),
    ),
  ),
});

export const cacheAndSignedCookiesCase: fc.Arbitrary<ScenarioCase> = fc.record({
  steps: visit(pick({}), cookieActions, wait),
});

export const signerCase = fc.record({
  signer: pick("Signer", "TimestampSigner"),
  options: some({
    salt: oddText,
    key: oddText,
    sep: pick(":", "/", "::", "-", ""),
    algorithm: pick("sha1", "sha512", "md5", "none"),
  }),
  text: oddText,
  value: fc.oneof(jsonValue(), fc.array(jsonValue(), { minLength: 20, maxLength: 40 })),
  compress: fc.boolean(),
  damage: pick("", "", "x", ":"),
});
