import fc from "fast-check";
import { pick } from "../generators/calls";
import { captureCase, type Entry, regexCase, urlconfCase } from "../generators/urlconfs";
import type { Case, Suite } from "../harness";

const conf = (patterns: Entry[], paths: string[] = [], names: [string, object][] = []): Case => ({
  probe: "conf",
  input: { patterns, paths, names },
});
const get = (url: string): Case => ({ request: { url } });
const traced = (url: string, method = "GET"): Case => ({ request: { method, url }, also: ["trace"] });

const viewRequest = fc.record({
  method: pick("GET", "HEAD", "POST", "PUT", "OPTIONS", "TRACE", "SETUP", "CONSTRUCTOR"),
  url: fc.oneof(
    fc
      .tuple(
        pick("greet", "hi", "read-only", "about", "old", "moved"),
        pick("ada/", "%C3%A9%20%3C/", "a/?q=1&r", "%25s/", "a%0Ab/"),
      )
      .map(([view, rest]) => `/${view}/${rest}`),
    pick("/empty/", "/stamped/", "/gone/", "/lazy/"),
  ),
});

export default {
  written: {
    "a malformed route is refused when it is made": ["<int: x>", "<1x>", "<a-b>", "<no:x>", "<:x>", "<x:>"].map(
      (route) => conf([{ route }]),
    ),
    "a namespace needs an app name": conf([{ route: "", children: [], namespace: "tea" }]),
    "a last newline does not match": conf([{ route: "a/" }, { route: "^b/$", regex: true }], ["/a/\n", "/b/\n"]),
    "\\d and \\w know all of Unicode, and <int> does not": conf(
      [{ route: "<int:x>" }, { route: "^(\\d)(\\w)?$", regex: true }],
      ["/٣", "/٣é"],
    ),
    "no match starts inside a character beyond 16 bits": ["^\\Z", "(?!.)(?<!.)"].map((route) =>
      conf([{ route, regex: true }], ["/😀"]),
    ),
    "malformed flags are reported as Python does": ["(?a", "(?ab", "(?-[", "(?i-s)"].map((route) =>
      conf([{ route, regex: true }], ["/"]),
    ),
    "an unknown extension is named with its whole escape": [
      "]((?\\q\\b",
      "(?P\\d)",
      "(?<\\w",
      "(?😀",
      "(?\\",
      "(?P",
      "(?<",
    ].map((route) => conf([{ route, regex: true }], ["/"])),
    "an optional group that matches no text still captures": [
      "\\s.|(){,1}",
      "(?P<x>)*",
      "^(a*)?b",
      "^(a*)??b",
      "^(|a)?",
      "(){0}",
      "()*?",
      "(^){0,3}",
      "(?=(a))*",
      "()+",
      "^(a)?(b)*",
    ].map((route) => conf([{ route, regex: true }], ["/", "/b", "/aab"])),
    "a repeat keeps a last turn that matches no text": [
      "^(a*)*b",
      "^(a*)+b",
      "^(|a)*",
      "^(?:|a)*(.*)",
      "^(a?){2,3}b",
    ].map((route) => conf([{ route, regex: true }], ["/ab", "/aa", "/b"])),
    "a capture outlasts a turn that skips it": ["^(?:(a)|b)*$", "^(?:(?P<x>a)?b)+$", "^(?:(a)|(b)){2}"].map((route) =>
      conf([{ route, regex: true }], ["/ab", "/abb", "/ba"]),
    ),
    "the usual repeats of a route, on a long path too": ["^(?:page-(?P<n>\\d+)/)?$", "^(\\w+/)*$"].map((route) =>
      conf([{ route, regex: true }], ["/", "/page-2/", "/a/b/", `/${"a/".repeat(20_000)}`]),
    ),
    "a reference to a group that took no part fails": ["^(a)?\\1b", "^(?:(?P<x>a)|b)(?P=x)$", "(?i)^(a)\\1"].map(
      (route) => conf([{ route, regex: true }], ["/b", "/aab", "/aA"]),
    ),
    "ignoring case follows Python's alphabet": ["(?i)^i$", "(?i)^[^h-j]$", "(?ai)^[ék]$"].map((route) =>
      conf([{ route, regex: true }], ["/İ", "/ı", "/É", "/K", "/\u212a"]),
    ),
    "what JavaScript allows and Python does not is malformed": [
      ...String.raw`(?<=a+)b (?<!a|bc) (a\1) (?P<x>(?P=x)) (?<=(a)\1) \400 a{4294967295} (?au) (?a)(?u) (?L)`.split(
        " ",
      ),
      ...String.raw`(?#a (?P=x (?P<'> [\x62-\x61] 😀( *\q (?-a:b)`.split(" "),
      "a\n(",
      "*\\",
    ].map((route) => conf([{ route, regex: true }], ["/"])),
    "a capture may be called __proto__": conf([{ route: "<__proto__>/" }], ["/a/"]),
    "a reversed path cannot start with two slashes": conf(
      [{ route: "<path:x>", name: "one" }],
      [],
      [["one", { args: ["/evil.test"] }]],
    ),
    "args and kwargs cannot be mixed": conf(
      [{ route: "<x>", name: "one" }],
      [],
      [["one", { args: [1], kwargs: { x: 1 } }]],
    ),
    "a percent sign in a route breaks reverse": conf([{ route: "100%/", name: "one" }], ["/100%/"], [["one", {}]]),
    "a view gets its captures and the match": [
      "/tea/7/",
      "/jam/7/",
      "/archive/2030/",
      "/archive/2030/05",
      "/year/2030/",
    ].map(get),
    "an integer too large for a number keeps its digits": get("/tea/123456789012345678901234567890/"),
    "redirect takes a URL or a name": [
      "to=/a b/",
      "to=../up",
      "to=greet&arg=é",
      "to=greet",
      "to=nothing",
      "to=a.html",
      "to=data:x/y",
    ].map((query) => get(`/leave/?${encodeURI(query)}`)),
    "redirect has four statuses": [
      "",
      "&flag=permanent",
      "&flag=preserve_request",
      "&flag=permanent&flag=preserve_request",
    ].map((flags) => get(`/leave/?to=/a/${flags}`)),
    "asView checks its arguments and the class": [
      ...[{ word: "Hi" }, { get: 1 }, { colour: 1 }].map((given) => ({
        probe: "misuse",
        input: { view: "Greeting", arguments: given },
      })),
      { probe: "misuse", input: { view: "Mixed", arguments: {} } },
    ],
    "setup must call super": get("/forgetful/ada/"),
    "a TemplateView needs a template": get("/blank/"),
    "the trace follows a class-based view": [
      traced("/greet/ada/"),
      traced("/greet/ada/", "PUT"),
      traced("/stamped/"),
      traced("/jam/7/"),
    ],
  },
  generated: {
    "resolving and reversing": { cases: urlconfCase.map((input) => ({ probe: "conf", input })), quick: 200 },
    "regular expressions": { cases: regexCase.map((input) => ({ probe: "conf", input })), quick: 300 },
    "captures in repeats": { cases: captureCase.map((input) => ({ probe: "conf", input })), quick: 150 },
    "methods of class-based views": { cases: viewRequest.map((request) => ({ request })), quick: 50 },
  },
} satisfies Suite;
