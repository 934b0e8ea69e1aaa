import fc from "fast-check";
import { fromCurl } from "@/runtime/visitor/curl/read";
import { RequestError } from "@/runtime/visitor/request-error";
import { oneOf, type Target } from "../fuzz";

const STARTS = [
  "curl 'http://example.test/a?b=\\[1\\]'",
  "$ curl example.test",
  'curl ^"http://example.test/^" ^\n',
  'curl.exe "http://example.test/"',
  "printf %b '\\x00\\377' | curl /upload/ --data-binary @-",
];
const OPTIONS = [
  ...["-X PUT", "-sSL", "-G", "-I", "-g", "--compressed", "\\\n", "-u ada:secret", "-b 'a=1; b=2'", "-A agent"],
  ...['-H "Accept: */*"', "-H 'Empty;'", "-H 'Content-Type: application/json'", "-d a=1", "--data-urlencode 'q=é &'"],
  ...["--data-raw $'\\u00e9\\xff\\n'", `--json '{"a":1}'`, "-F a=1", "--form-string b=@c"],
];

export const curl: Target = {
  grammar: {
    tokens: [
      ...OPTIONS.map((option) => ` ${option} `),
      ...`curl ' " $' \\ ^ ^" | ; & $ \` - -- -s @ = : // [ % \\u \\U \\ud800 \\UFFFFFFFF \\x Invoke-WebRequest`.split(
        " ",
      ),
    ],
    valid: fc
      .tuple(fc.constantFrom(...STARTS), fc.shuffledSubarray(OPTIONS, { maxLength: 4 }))
      .map((words) => words.flat().join(" ")),
    nests: [
      ["curl / -", "s", "", "", ""],
      ["curl / ", "-d a ", "", "-H a:b ", ""],
      ["curl / -d $'", "\\u00e9", "'", "", ""],
      ["curl ", " ", "/", "\\\n", ""],
      ["curl http://", "é.", "test", "/..", ""],
    ],
  },
  readers: [fromCurl],
  isNamed: oneOf(RequestError),
};
