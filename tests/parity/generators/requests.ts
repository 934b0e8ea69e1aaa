import fc from "fast-check";
import { encodeLatin1 } from "@/runtime/protocol/bytes";
import type { Header } from "@/runtime/protocol/http";
import type { RequestCase } from "../harness";
import { asciiJson, attribute, type Call, call, calls, pick, some, textOf } from "./calls";
import { queryString } from "./query-dicts";
import { oddUrl } from "./responses";

type Sent = { method?: string; url?: string; headers?: Header[]; body?: string; settings?: object };

/** A request whose view plays `played` against it. Each character of `body` is one byte. */
export function asking(
  played: Call[],
  { url = "/echo/", headers = [], body = "", settings = {}, method }: Sent,
): RequestCase {
  const instructions: Header[] = [
    ["X-Calls", asciiJson(played)],
    ["X-Settings", asciiJson(settings)],
  ];
  return { request: { method, url, headers: [...headers, ...instructions], body: encodeLatin1(body) } };
}

export const cookieHeader = textOf(
  [...'ab==;; ""\\,', "\\073", "\\400", "10", "__proto__", "\xc3\xa9", "\xff", "%41"],
  10,
);
export const parameters = textOf(
  [
    ...";;= \"\\a*'<>",
    "; charset=",
    "utf-8",
    "; Name=",
    "; name*=",
    "utf-8''",
    "%C3%A9",
    "; f*0=x",
    "; f*1*=%41",
    "text/HTML",
  ],
  8,
);
const accept = textOf(
  ["text/html", "text/*", "*/*", "application/json", ",", ", ", ";q=0", ";q=0.5", ";q=x", ";v=1"],
  7,
);
const mediaType = pick("text/html", "text/plain", "application/json", "text/html;v=1", "text/*", "");
const host = pick(
  "example.test",
  "A.Example.test:8000",
  "example.test.",
  "evil.test",
  "a_b.example.test",
  "[::1]:80",
  "",
);

const header: fc.Arbitrary<Header> = fc.oneof(
  fc.tuple(pick("Cookie"), cookieHeader),
  fc.tuple(pick("Accept"), accept),
  fc.tuple(pick("X-Forwarded-Host"), host),
  fc.tuple(pick("X-Forwarded-Proto", "X-Forwarded-Port"), pick("https", "http", "https , http", "8443")),
  fc.tuple(pick("x-token", "X-Token", "X_Token", "X-2fa-b3", "User-Agent"), pick("a", "", "\xe9", "a, b")),
);

const addressCalls = calls(
  10,
  attribute(
    "method",
    "scheme",
    "path",
    "path_info",
    "GET",
    "COOKIES",
    "accepted_types",
    "accepted_types_by_precedence",
    "encoding",
  ),
  call(pick("get_host", "get_port", "is_secure", "get_full_path", "build_absolute_uri", "repr")),
  call("get_full_path_info", [], some({ force_append_slash: fc.boolean() })),
  call("build_absolute_uri", [oddUrl]),
  call(pick("accepts", "accepted_type"), [mediaType]),
  call("get_preferred_type", [fc.array(mediaType, { maxLength: 3 })]),
  call(pick("headers:get", "headers:[]", "headers:in"), [
    pick("x-token", "X_TOKEN", "user_agent", "Content-Type", "no"),
  ]),
  call(pick("META:get", "META:[]"), [pick("HTTP_X_TOKEN", "PATH_INFO", "QUERY_STRING", "REMOTE_ADDR", "SERVER_NAME")]),
  call("headers:keys"),
  call("=", [pick("encoding"), pick("latin-1", "gbk", null)]),
);

export const addressCase = fc
  .record({
    method: pick("GET", "POST", "DELETE"),
    origin: pick("http://example.test", "https://example.test", "http://a.example.test:8000"),
    path: textOf([..."a/;:@+", "%2F", "%3F", "%25", "%20", "%C3%A9", "%E9", "%F0%9F%98%80", "%", "%zz", "%0A"]),
    query: queryString,
    host,
    headers: fc.array(header, { maxLength: 4 }),
    played: addressCalls,
    settings: some({
      USE_X_FORWARDED_HOST: pick(true),
      USE_X_FORWARDED_PORT: pick(true),
      SECURE_PROXY_SSL_HEADER: pick(["HTTP_X_FORWARDED_PROTO", "https"]),
      ALLOWED_HOSTS: pick([], ["*"], ["example.test"]),
    }),
  })
  .map(({ origin, path, query, host, headers, played, ...rest }) =>
    asking(played, { ...rest, url: `${origin}/${path}?${query}`, headers: [["Host", host], ...headers] }),
  );

const name = textOf([..."ab ./\\;", "..", '\\"', "%22", "\xc3\xa9", "\xff", "&amp;", "&#47;", "\x07", ".txt"], 4);
const part = fc
  .tuple(
    pick("Content-Disposition: form-data", "content-disposition:form-data", "Other: x"),
    fc.oneof(
      name.map((text) => `; name="${text}"`),
      pick('; name="a"', "; name=a", ""),
    ),
    fc.oneof(
      name.map((text) => `; filename="${text}"`),
      pick("", "", "; filename*=UTF-8''%E2%82%AC.txt"),
    ),
    pick("", "", "\r\nContent-Type: Text/Plain; charset=utf-8", "\r\nContent-Transfer-Encoding: base64"),
    pick("\r\n\r\n", "\r\n\r\n", "\r\n\r\n", "\n\n"),
    textOf(["tea", "\r\n", "\n", "\r", "--", "\xc3\xa9", "\xff", "dGVh", "dA==", "="], 4),
  )
  .map((pieces) => `--XX\r\n${pieces.join("")}\r\n`);
const multipart = fc
  .tuple(pick("", "", "preamble\r\n"), fc.array(part, { maxLength: 4 }), pick("--XX--\r\n", "--XX--", ""))
  .map((pieces) => pieces.flat().join(""));

const FORM = "application/x-www-form-urlencoded";
const typedBody = fc.oneof(
  fc.tuple(
    pick(FORM, `${FORM}; charset=UTF-8`, `${FORM}; charset=latin-1`, `${FORM}; charset=no`, "application/json"),
    queryString,
  ),
  fc.tuple(pick("multipart/form-data; boundary=XX", 'multipart/form-data; boundary="XX"; charset=latin-1'), multipart),
  fc.tuple(
    pick("multipart/form-data; boundary=XX", "multipart/form-data", "Multipart/Form-Data; boundary=XX"),
    multipart,
  ),
);

export const bodyCase = fc
  .record({
    method: pick("POST", "POST", "POST", "PUT"),
    typed: typedBody,
    played: calls(
      5,
      attribute("POST", "FILES"),
      attribute("POST", "body", "content_type", "content_params", "encoding"),
      fc.oneof(call(pick("read", "readline"), [pick(3, 1000)]), call(pick("readlines", "list")), attribute("POST")),
    ),
    settings: fc.oneof(
      pick({}),
      some({
        DATA_UPLOAD_MAX_MEMORY_SIZE: pick(12, null),
        DATA_UPLOAD_MAX_NUMBER_FIELDS: pick(1, 2, null),
        DATA_UPLOAD_MAX_NUMBER_FILES: pick(1, null),
        FILE_UPLOAD_MAX_MEMORY_SIZE: pick(100),
      }),
    ),
  })
  .map(({ typed: [type, body], played, ...rest }) =>
    asking(played, { ...rest, body, headers: [["Content-Type", type]] }),
  );
