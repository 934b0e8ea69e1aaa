import type { ConverterTypes } from "./converters";

type Capture<Inside extends string> = Inside extends `${infer Type}:${infer Name}`
  ? { [Key in Name]: Type extends keyof ConverterTypes ? ConverterTypes[Type] : unknown }
  : { [Key in Inside]: string };

/** `"books/<int:pk>/"` gives `{ pk: number }`. */
export type RouteCaptures<Route extends string> = Route extends `${string}<${infer Inside}>${infer Rest}`
  ? Capture<Inside> & RouteCaptures<Rest>
  : unknown;

/** `"^(?P<year>[0-9]{4})/$"` gives `{ year: string }`. */
export type GroupCaptures<Regex> = Regex extends `${string}(?P<${infer Name}>${infer Rest}`
  ? { [Key in Name]: string } & GroupCaptures<Rest>
  : { [index: number]: string };
