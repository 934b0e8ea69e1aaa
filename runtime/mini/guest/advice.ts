import { REMOVED_APIS } from "../../protocol/removed-apis";
import { camelCase } from "../python/strings";

type Rule = (message: string, code: string) => string | false | null | undefined;

/** The property whose call failed, or whose value turned out to be missing. V8 and Firefox word these differently. */
function failedName(message: string, code: string): string | undefined {
  const called = /([\w$]+) is (not a function|undefined)/.exec(message)?.[1];
  const read = /^Cannot (?:read|set) properties of undefined \((?:reading|setting) '(\w+)'\)/.exec(message)?.[1];
  return called ?? (read && new RegExp(`\\.(\\w+)\\.${read}\\b`).exec(code)?.[1]);
}

const REMOVED: [keyof typeof REMOVED_APIS, RegExp][] = [
  ["isAjax", /\bis(_a|A)jax\b/],
  ["requestREQUEST", /\bREQUEST\b/],
  ["rawPostData", /\braw(_post_d|PostD)ata\b/],
  ["hasKey", /\bhas(_k|K)ey\b/],
  ["isAuthenticatedCall", /\bis(_a|A)(uthenticated|nonymous) is not a function/],
  ["requestContext", /rather than (Request)?Context/],
  ["mimetype", /keyword argument 'mimetype'/],
];

export const BRACKETS_ADVICE =
  'Square brackets do not look inside this object. Use `.get("key")`, `.require("key")` or `.set("key", value)`.';

const RULES: Rule[] = [
  (message, code) => {
    const found = REMOVED.find(([, sign]) => sign.test(message) || sign.test(failedName(message, code) ?? ""));
    return found && REMOVED_APIS[found[0]].advice.typescript;
  },
  (message, code) =>
    /undefined/.test(message) &&
    /\bFILES\[.*\[["'](filename|content|content-type)["']\]/.test(code) &&
    REMOVED_APIS.uploadAsDict.advice.typescript,
  (message, code) => {
    if (!/^class constructors? .*(without|with) 'new'/i.test(message)) return null;
    const name =
      /^Class constructor _?(\w+)/.exec(message)?.[1] ?? /(?<!new\s+(?:\w+\.)*)\b([A-Z]\w*)\(/.exec(code)?.[1];
    return name
      ? `\`${name}\` is a class, so write \`new ${name}(…)\`.`
      : "A class is called with `new` before its name.";
  },
  (message) => {
    const name = /([\w$]+) is not a constructor/.exec(message)?.[1];
    return name && /^[a-z]/.test(name) && `\`${name}\` is a function, so call it without \`new\`.`;
  },
  (message, code) => {
    const name = failedName(message, code);
    return name && /^[a-z]+_/.test(name) && `In TypeScript, Django's \`${name}\` is spelled \`${camelCase(name)}\`.`;
  },
  (message, code) =>
    /undefined/.test(message) && /\b(GET|POST|FILES|COOKIES|META|headers|session)\[/.test(code) && BRACKETS_ADVICE,
  (message) =>
    /Maximum call stack|too much recursion/.test(message) &&
    "A function calls itself without end. Look for the case that should stop it.",
  (message) =>
    /before initialization/.test(message) &&
    "It is used before the line that gives it its value has run. Move that line up, or undo a circle of imports.",
  (message) =>
    /^Cannot (read|set) properties of (undefined|null)|is (undefined|null)$/.test(message) &&
    "Something on this line is `undefined` or `null`, so it has no properties. Print it with `console.log` to see which.",
];

/** What an error means and what to try. `code` is the learner's line that is blamed for it. */
export function adviceFor({ name, message }: Error, code: string): string | undefined {
  // The rules read JavaScript's own messages. What the learner or mini raised on purpose speaks for itself.
  if (!/^(Type|Range|Reference|Internal|Attribute)Error$/.test(name)) return undefined;
  for (const rule of RULES) {
    const advice = rule(String(message), code);
    if (advice) return advice;
  }
  return undefined;
}
