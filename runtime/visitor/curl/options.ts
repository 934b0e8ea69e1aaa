import { headerText } from "../content";
import { RequestError } from "../request-error";

export type Option = { name: string; value: string };

/** Options that take a value, by their short names where they have one. */
const SHORT_WITH_VALUE = new Map(
  Object.entries({
    X: "request",
    H: "header",
    d: "data",
    b: "cookie",
    A: "user-agent",
    e: "referer",
    u: "user",
    F: "form",
    o: "output",
    m: "max-time",
    w: "write-out",
    c: "cookie-jar",
  }),
);
const WITH_VALUE = new Set([
  ...SHORT_WITH_VALUE.values(),
  ...["url", "data-raw", "data-binary", "data-ascii", "data-urlencode", "json", "form-string", "connect-timeout"],
]);
const SHORT_FLAGS = new Map(
  Object.entries({
    L: "location",
    I: "head",
    G: "get",
    s: "silent",
    S: "show-error",
    i: "include",
    v: "verbose",
    k: "insecure",
    g: "globoff",
    f: "fail",
    N: "no-buffer",
  }),
);
const FLAGS = new Set([...SHORT_FLAGS.values(), "compressed", "path-as-is", "http1.0", "http1.1", "http2", "http3"]);

/** curl's arguments under their long names. A bare word is the `url`. */
export function readOptions(words: string[]): Option[] {
  const options: Option[] = [];
  const rest = words.toReversed();
  const valueFor = (option: string): string => {
    const value = rest.pop();
    if (value === undefined) throw new RequestError(`\`${option}\` needs a value, but the command ends there.`);
    return value;
  };
  for (let word = rest.pop(); word !== undefined; word = rest.pop()) {
    if (word.startsWith("--")) {
      const name = word.slice(2);
      if (!WITH_VALUE.has(name) && !FLAGS.has(name)) throw unknown(word);
      options.push({ name, value: FLAGS.has(name) ? "" : valueFor(word) });
    } else if (/^-./s.test(word)) {
      // Flags may share one dash. What follows an option that takes a value is that value.
      for (let at = 1; at < word.length; at++) {
        const letter = word.charAt(at);
        const flag = SHORT_FLAGS.get(letter);
        const name = flag ?? SHORT_WITH_VALUE.get(letter);
        if (!name) throw unknown(`-${letter}`);
        options.push({ name, value: flag ? "" : word.slice(at + 1) || valueFor(`-${letter}`) });
        if (!flag) break;
      }
    } else options.push({ name: "url", value: word });
  }
  return options;
}

function unknown(option: string): RequestError {
  return new RequestError(
    `The curl option \`${headerText(option)}\` is not supported here. Remove it and paste again.`,
  );
}
