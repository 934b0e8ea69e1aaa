import type { Parameter } from "../../connection";

/** SQL text with `%s` where its parameters go. A value never becomes part of the text. */
export type Fragment = { readonly text: string; readonly params: readonly Parameter[] };

/** A condition that no row meets. It is recognised by identity, so that the query need not run at all. */
export const NO_ROW: Fragment = { text: "0", params: [] };
/** A condition that every row meets. */
export const EVERY_ROW: Fragment = { text: "1", params: [] };

export function raw(text: string): Fragment {
  return { text, params: [] };
}

export function bound(value: Parameter): Fragment {
  return { text: "%s", params: [value] };
}

export function quoted(name: string): Fragment {
  return raw(`"${name.replaceAll('"', '""').replaceAll("%", "%%")}"`);
}

export function sql(strings: TemplateStringsArray, ...parts: Fragment[]): Fragment {
  return {
    text: strings.map((text, index) => text + (parts[index]?.text ?? "")).join(""),
    params: parts.flatMap((part) => part.params),
  };
}

export function joined(parts: readonly Fragment[], separator = ", "): Fragment {
  return { text: parts.map((part) => part.text).join(separator), params: parts.flatMap((part) => part.params) };
}

export function sameFragment(one: Fragment, other: Fragment): boolean {
  return one.text === other.text && one.params.every((value, index) => value === other.params[index]);
}

export function withoutRepeats(parts: readonly Fragment[]): Fragment[] {
  return parts.filter((part, index) => parts.findIndex((other) => sameFragment(part, other)) === index);
}
