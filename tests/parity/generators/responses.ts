import fc from "fast-check";
import { attribute, call, calls, date, jsonValue, oddBytes, oddText, pick, some, textOf, timedelta } from "./calls";

export const oddUrl = textOf(
  [..."//\\?#:.@ é%a;\t\n", "..", "http:", "HTTPS://", "javascript:", "ftp:", "example.test", "[", "]", "[::1]", "℀"],
  7,
);

const headerName = pick("X-A", "x-a", "X_A", "Content-Type", "content-type", "Location", "é", "a\nb", "");
const headerValue = fc.oneof(oddText, oddBytes, pick(5, null, true, "text/plain; charset=latin-1"));
const piece = fc.oneof(oddText, oddBytes, pick(12, null, true, 1.5));
const content = fc.oneof(piece, fc.array(piece, { maxLength: 3 }), pick({ a: 1, b: 2 }));

const options = {
  status: fc.oneof(fc.integer({ min: 95, max: 605 }), pick(200, 201, 404, 418, "201", "x", 204.5, null)),
  content_type: pick("text/plain", "text/csv; charset=latin-1", 'a/b;Charset="ascii"', "a/b; charset=utf-16", "", null),
  reason: pick("Fine", "", null),
  charset: pick("utf-8", "latin-1", "cp1251", "gbk", "utf-8-sig", "nonsense", null),
  headers: fc.dictionary(pick("X-A", "Vary", "Content-Type"), pick("1", "é", "€", 2), { noNullPrototype: true }),
};

const cookieName = pick("a", "a", "b", "10", "__proto__", "__Secure-a", "__Host-a", "a b", "é", "", "Path", "a:b");
const scope = {
  path: pick("/", "/shop/", "", null),
  domain: pick(".example.test", "", null),
  samesite: pick("Lax", "strict", "None", "bad", "", null, false),
};
const cookieOptions = {
  ...scope,
  max_age: pick(0, 60, -5, 1.9, "60", "x", null, timedelta(86_400.5), 10 ** 10),
  expires: pick(date(3600), date(-10), date(0.25), "Wed, 02 Jan 2030 00:00:00 GMT", "", null, 90, timedelta(90)),
  secure: fc.boolean(),
  httponly: fc.boolean(),
};
const cookieValue = fc.oneof(oddText, pick(5, null, true, [1, "a"]));

export const cookieCalls = calls(
  3,
  call("set_cookie", [cookieName, cookieValue], some(cookieOptions)),
  call("set_cookie", [cookieName, cookieValue]),
  call("set_signed_cookie", [cookieName, cookieValue], some({ salt: oddText, max_age: pick(60) })),
  call("delete_cookie", [cookieName], some(scope)),
  call(pick("cookies:[]", "cookies:del", "cookies:in"), [cookieName]),
  call("cookies:str"),
);

const headerCalls = [
  call(pick("[]", "del", "in", "get", "has_header", "headers:pop"), [headerName]),
  call(pick("[]=", "get", "setdefault"), [headerName, headerValue]),
  call(pick("repr", "headers:repr", "tell", "writable", "flush", "serialize_headers")),
  attribute("status_code", "reason_phrase", "charset", "streaming", "content", "closed"),
  call("=", [pick("status_code"), pick(202, 299, 413, 422)]),
  call("write", [piece]),
  call("writelines", [fc.array(piece, { maxLength: 2 })]),
];

const plain = pick("HttpResponse", "HttpResponseNotFound", "HttpResponseGone", "HttpResponseNotModified");
const filename = textOf(
  ["a", ".csv", ".PNG", ".tar", ".gz", ".tgz", ".js", ".md", "/", '"', "\\", " ", "é", "\t", "."],
  4,
);

export const responseCase = fc.oneof(
  fc.record({
    make: fc.oneof(
      call(plain, [content], some(options)),
      call(pick("HttpResponseBadRequest", "HttpResponseForbidden", "HttpResponseServerError"), [content], some({})),
      call("HttpResponseNotAllowed", [pick(["GET", "POST"], [], "GET")], some({ status: options.status })),
      call(
        pick("HttpResponseRedirect", "HttpResponsePermanentRedirect"),
        [oddUrl],
        some({ preserve_request: fc.boolean() }),
      ),
    ),
    calls: calls(5, ...headerCalls, call("=", [pick("content"), content]), call("serialize")),
  }),
  fc.record({
    make: fc.oneof(
      call("StreamingHttpResponse", [content], some({ content_type: options.content_type })),
      call(
        "FileResponse",
        [oddBytes],
        some({ filename, as_attachment: fc.boolean(), content_type: options.content_type }),
      ),
    ),
    calls: calls(3, ...headerCalls),
  }),
);

const beyondJson = pick(
  date(0),
  date(1.25),
  timedelta(90_061.5),
  { $: "set", of: [1] },
  { $: "querydict", of: "b=1&1=2&b=3" },
);

export const jsonResponseCase = fc.record({
  make: call(
    "JsonResponse",
    [jsonValue(beyondJson)],
    some({
      safe: pick(false, false, true),
      json_dumps_params: some({
        indent: pick(0, 2, "\t", null),
        sort_keys: fc.boolean(),
        ensure_ascii: fc.boolean(),
        separators: pick([",", ":"], [" ;", "= "]),
      }),
    }),
  ),
  calls: fc.constant([]),
});

/** Often not JSON. No number is a whole float, which JavaScript could not tell from an integer. */
export const jsonText = fc.oneof(
  jsonValue().map((value) => JSON.stringify(value)),
  textOf(
    [
      ...'{}[],:"" \n\\x-😀',
      '"a":',
      '"10":',
      '"__proto__":',
      "1 ",
      "0 ",
      "1.5 ",
      "true",
      "nul",
      "NaN",
      "\\u00e9",
      "\\u12",
    ],
    8,
  ),
);
