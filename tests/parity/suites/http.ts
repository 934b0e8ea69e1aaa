import fc from "fast-check";
import { bytes, type Call, call, date, oddBytes, oddText, pick, some, textOf } from "../generators/calls";
import { queryDictCase, queryString } from "../generators/query-dicts";
import { addressCase, asking, bodyCase, cookieHeader, parameters } from "../generators/requests";
import { cookieCalls, jsonResponseCase, jsonText, oddUrl, responseCase } from "../generators/responses";
import type { Case, Suite } from "../harness";

const probing = (probe: string, inputs: fc.Arbitrary<unknown>) => inputs.map((input): Case => ({ probe, input }));
const inModule = (module: string, calls: fc.Arbitrary<Call>) => calls.map((one) => ({ module, call: one }));

const query = (text: string, ...calls: Call[]): Case => ({
  probe: "query-dict",
  input: { make: ["QueryDict", [text], {}], calls },
});
const PLAIN: Call = ["HttpResponse", [""], {}];
const response = (make: Call, ...calls: Call[]): Case => ({ probe: "response", input: { make, calls } });
const served = (make: Call, ...calls: Call[]): Case => ({
  request: { method: "POST", url: "/respond/", body: JSON.stringify({ make, calls }) },
});
const posted = (type: string, body: string, ...names: string[]): Case =>
  asking(
    names.map((name) => [".", [name]]),
    { method: "POST", headers: [["Content-Type", type]], body },
  );
const MULTIPART = "multipart/form-data; boundary=XX";
const upload = (filename: string, content = "tea") =>
  `--XX\r\nContent-Disposition: form-data; name="f"; filename="${filename}"\r\n\r\n${content}\r\n--XX--\r\n`;

const httpDateText = fc
  .tuple(
    pick("Sun, 06 Nov ", "Mon, 31 Feb ", "Sunday, 06-Nov-", "Sun, 06 Xxx "),
    pick("1994", "94", "79", "81"),
    pick(" 08:49:37 GMT", " 24:00:00 GMT"),
  )
  .map((pieces) => pieces.join(""));
const field = fc.oneof(oddText, pick(1, null, true, ["a", 2], [], [null]));

const functions = fc.oneof(
  inModule("http", call("parse_cookie", [cookieHeader])),
  inModule("utils", call("parse_header_parameters", [parameters])),
  inModule(
    "utils",
    call(
      "url_has_allowed_host_and_scheme",
      [oddUrl, pick(["example.test"], "example.test", null)],
      some({ require_https: fc.boolean() }),
    ),
  ),
  inModule(
    "utils",
    call("urlencode", [fc.array(fc.tuple(oddText, field), { maxLength: 3 })], some({ doseq: fc.boolean() })),
  ),
  inModule("utils", call("content_disposition_header", [fc.boolean(), oddText])),
  inModule("utils", call("parse_http_date", [fc.oneof(httpDateText, pick("Sun Nov  6 08:49:37 1994"))])),
  inModule("utils", call("http_date", [fc.integer({ min: -1e9, max: 2e9 })])),
  inModule("utils", call(pick("parse_etags", "quote_etag"), [textOf([...'""a, *', "W/"])])),
  inModule("utils", call("urlsafe_base64_encode", [oddBytes])),
  inModule(
    "encoding",
    call(pick("iri_to_uri", "uri_to_iri", "escape_uri_path", "filepath_to_uri"), [fc.oneof(oddText, queryString)]),
  ),
  inModule(
    "encoding",
    call(
      "force_str",
      [oddBytes],
      some({ encoding: pick("ascii", "cp1252", "iso-8859-2"), errors: pick("replace", "ignore") }),
    ),
  ),
  inModule("urllib", call("urlsplit", [oddUrl])),
  inModule("urllib", call("urljoin", [pick("http://example.test/a/b?q#f", "http://example.test", "/media/"), oddUrl])),
  inModule("urllib", call(pick("quote", "quote_plus", "unquote", "unquote_plus"), [fc.oneof(oddText, queryString)])),
);

export default {
  written: {
    "bad percent escapes stay as they are, and bad bytes become U+FFFD": query("a=%&b=%zz&c=%E9&d=%F0%9F&e=%2"),
    "__proto__ and 10 are keys like any other": query(
      "b=1&10=2&__proto__=3&2=4",
      ["dict"],
      ["get", ["constructor"]],
      ["urlencode"],
    ),
    "characters beyond 16 bits survive a round trip": query("%F0%9F%98%80=😀", ["urlencode"], ["repr"]),
    "a request's QueryDict cannot be changed": query(
      "a=1",
      ["[]=", ["a", "2"]],
      ["pop", ["a"]],
      ["update", [{ b: "1" }]],
      ["clear"],
    ),
    "the 1001st field is one too many": [query("a&".repeat(999)), query("a&".repeat(1000))],
    "a newline in a header is refused": response(
      PLAIN,
      ["[]=", ["X-A", "a\r\nSet-Cookie: b=1"]],
      ["[]=", ["X\n", "a"]],
    ),
    "a header beyond Latin-1 is written as in e-mail": served(
      PLAIN,
      ["[]=", ["X-A", "中文"]],
      ["[]=", ["X-B", "a price of 5 €"]],
    ),
    "cookie values are quoted": served(PLAIN, ["set_cookie", ["a", 'tea; "jam", é']], ["set_cookie", ["b", ""]]),
    "a cookie set twice keeps its earlier attributes": served(
      PLAIN,
      ["set_cookie", ["a", "1"], { max_age: 5, secure: true }],
      ["set_cookie", ["a", "2"]],
    ),
    "a date as the expiry also gives Max-Age": served(PLAIN, ["set_cookie", ["a", "1"], { expires: date(3600) }]),
    "a redirect to a script is refused": served(["HttpResponseRedirect", ["javascript:alert(1)"], {}]),
    "a stream is sent piece by piece": served(["StreamingHttpResponse", [["a", "é", 3]], {}]),
    "a file is sent in blocks, with its name and type": served([
      "FileResponse",
      [bytes("x".repeat(5000))],
      { filename: "é.csv", as_attachment: true },
    ]),
    "JSON keeps the order of its keys and the digits of its integers": {
      probe: "json",
      input: '{"b": 1, "10": 12345678901234567890, "__proto__": []}',
    },
    "JSON as bytes may start with a byte-order mark": { probe: "json", input: bytes('\xef\xbb\xbf["\xc3\xa9"]') },
    "POST is empty for a JSON body": posted("application/json", '{"a": 1}', "POST", "body"),
    "the body is gone once a multipart form has been read": [
      posted(MULTIPART, upload("a.txt"), "FILES", "body"),
      posted(MULTIPART, upload("a.txt"), "body", "FILES"),
    ],
    "an upload's name loses its folders and is cut to length": [
      "../../etc/passwd",
      "C:\\\\a\\\\b.txt",
      "..",
      `${"n".repeat(300)}.txt`,
    ].map((name) => posted(MULTIPART, upload(name), "FILES")),
    "an upload that was cut off, or whose field has no name, is dropped": [
      posted(MULTIPART, upload("a.txt").replace("--XX--\r\n", ""), "FILES"),
      posted(MULTIPART, upload("a.txt").replace('"f"', '""'), "FILES"),
    ],
    "text is worked out once": response(
      PLAIN,
      ["write", ["a"]],
      [".", ["text"]],
      ["write", ["b"]],
      [".", ["text"]],
      ["list"],
    ),
    "a 304 has no body in any charset": response(["HttpResponseNotModified", [""], { charset: "utf-16" }]),
    "a line separator folds a header": response(PLAIN, ["[]=", ["X-A", "~\u2028 €"]], ["[]=", ["X-B", "\u2028?"]]),
    "JSON that ends in an escape blames the escape": { probe: "json", input: '"\\u00e9' },
    "the sections of a parameter keep their order": ["; f*0=x y; f*0=x", "; f*=a\\b''c"].map((line) => ({
      probe: "function",
      input: { module: "utils", call: ["parse_header_parameters", [line]] },
    })),
    "forceStr names the bytes that it cannot read": {
      probe: "function",
      input: { module: "encoding", call: ["force_str", [bytes("\xed")]] },
    },
    "a part's headers may not pass 1024 bytes": posted(MULTIPART, upload("n".repeat(1100)), "FILES", "POST"),
    "an upload too large for memory comes in chunks": asking([], {
      method: "POST",
      headers: [["Content-Type", MULTIPART]],
      body: upload("big.bin", "x".repeat(70_000)),
      settings: { FILE_UPLOAD_MAX_MEMORY_SIZE: 1000 },
    }),
    "the view sees the same META": {
      ...asking([], {
        url: "/a%20b/?x=1",
        headers: [
          ["Cookie", "a=1"],
          ["Cookie", "b=2"],
        ],
      }),
      also: ["seen"],
    },
  },
  generated: {
    "operations on a QueryDict": { cases: probing("query-dict", queryDictCase), quick: 400 },
    responses: { cases: probing("response", responseCase), quick: 400 },
    "setting cookies": {
      cases: probing("response", fc.record({ make: fc.constant(PLAIN), calls: cookieCalls })),
      quick: 300,
    },
    "JSON responses": { cases: probing("response", jsonResponseCase), quick: 200 },
    "reading JSON": { cases: probing("json", jsonText), quick: 200 },
    "functions on URLs and headers": { cases: probing("function", functions), quick: 600 },
    "the address and headers of a request": { cases: addressCase, quick: 60 },
    "request bodies": { cases: bodyCase, quick: 80 },
  },
} satisfies Suite;
