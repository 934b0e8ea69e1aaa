import { camelCase } from "../python/strings";

type Parameter = { name: string; optional: boolean };

/**
 * A function's parameters in Python's terms. A last parameter written `{ … }` or named `kwargs` takes keywords.
 * Nothing can follow `...rest` in JavaScript, so `*args, **kwargs` is written `...argsAndKwargs`.
 */
export type Signature = {
  positional: Parameter[];
  /** Whether it ends in `...rest`. */
  variadic: boolean;
  /** Whether that rest takes keywords too, as an object after the positional values. */
  restTakesKeywords: boolean;
  /** Null when it has no such last parameter. */
  keywords: { names: string[]; open: boolean } | null;
};

const LEXEME = /\/\*.*?\*\/|\/\/[^\n]*|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`(?:[^`\\]|\\.)*`|./gs;

/** The comma-separated members of the bracket that `code` opens with. */
function members(code: string): string[] {
  const found = [""];
  let depth = 0;
  for (const [lexeme] of code.matchAll(LEXEME)) {
    if (/^\/[/*]/.test(lexeme)) continue;
    if ("([{".includes(lexeme) && depth++ === 0) continue;
    if (")]}".includes(lexeme) && --depth === 0) break;
    if (lexeme === "," && depth === 1) found.push("");
    else found[found.length - 1] += lexeme;
  }
  return found.map((member) => member.trim()).filter(Boolean);
}

const nameOf = (declaration: string): string => /^[\p{ID_Continue}$]*/u.exec(declaration)?.[0] ?? "";

/** Reads the parameters from the function's source, since JavaScript offers no other way to learn their names. */
export function signatureOf(callable: object): Signature {
  if ("wrapped" in callable && typeof callable.wrapped === "function") return signatureOf(callable.wrapped);
  const code = Function.prototype.toString.call(callable);
  if (/\{\s*\[native code\]\s*\}$/.test(code))
    return { positional: [], variadic: true, restTakesKeywords: false, keywords: null };
  const lone = /^(?:async\s+)?([\p{ID_Continue}$]+)\s*=>/u.exec(code)?.[1];
  const declarations = lone ? [lone] : members(code.slice(code.indexOf("(")));
  const last = declarations.at(-1) ?? "";
  const variadic = last.startsWith("...");
  let keywords: Signature["keywords"] = null;
  if (/^kwargs\d*$/.test(nameOf(last))) keywords = { names: [], open: true };
  if (last.startsWith("{")) {
    const inner = members(last);
    keywords = { names: inner.map(nameOf).filter(Boolean), open: inner.some((member) => member.startsWith("...")) };
  }
  if (variadic || keywords) declarations.pop();
  const positional = declarations.map((text) => ({ name: nameOf(text), optional: /^[^{[=]*=|[}\]]\s*=/.test(text) }));
  return { positional, variadic, restTakesKeywords: /^\.{3}argsAndKwargs\d*$/.test(last), keywords };
}

/** Where the keyword `name` goes among `parameters`; -1 if nowhere. */
export function positionOf(parameters: Parameter[], name: string): number {
  const spellings = [name, camelCase(name)];
  const exact = parameters.findIndex((parameter) => spellings.includes(parameter.name));
  // The compiler adds a digit to a parameter that shadows another name.
  return exact >= 0
    ? exact
    : parameters.findIndex((parameter) => spellings.includes(parameter.name.replace(/\d+$/, "")));
}

/** The JavaScript arguments for a call with these positional and keyword values. */
export function bindArguments(signature: Signature, args: unknown[], kwargs: Iterable<[string, unknown]>): unknown[] {
  const bound = [...args];
  const options: [string, unknown][] = [];
  for (const [name, value] of kwargs) {
    const position = positionOf(signature.positional, name);
    if (position >= 0) bound[position] = value;
    else options.push([signature.keywords?.names.includes(camelCase(name)) ? camelCase(name) : name, value]);
  }
  if (signature.keywords) bound[signature.positional.length] = Object.fromEntries(options);
  else if (signature.restTakesKeywords || options.length > 0) bound.push(Object.fromEntries(options));
  return bound;
}
