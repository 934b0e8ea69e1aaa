import { isPlainObject } from "../python/types";
import { Mapping } from "../utils/datastructures";
import type { FormData } from "./submitted-data";

export type FormOptions = {
  /** The submitted values, such as `request.POST`. A form that has them is bound. */
  data?: FormData | null;
  /** The submitted files: `request.FILES`. */
  files?: FormData | null;
  /** What an unbound form shows, by the name of the field. */
  initial?: Readonly<Record<string, unknown>> | null;
  /** Goes before each name in the HTML, so that two forms can share one `<form>`. */
  prefix?: string | null;
  /** The pattern for ids, `"id_%s"` by default; `false` for no ids and no `<label>`s. */
  autoId?: string | boolean;
  /** What follows each label, `":"` by default. */
  labelSuffix?: string | null;
  /** Whether the form is valid when nothing in it was changed. */
  emptyPermitted?: boolean;
  /** The names of the fields that come first. */
  fieldOrder?: readonly string[] | null;
  /** Whether required fields get the `required` attribute, which makes the browser check them too. */
  useRequiredAttribute?: boolean | null;
};

export type FormArguments<Options = FormOptions> =
  | [options?: Options]
  | [data: FormData | null | undefined, options?: Options]
  | [data: FormData | null | undefined, files: FormData | null | undefined, options?: Options];

export const FORM_OPTIONS = [
  "data",
  "files",
  "initial",
  "prefix",
  "autoId",
  "labelSuffix",
  "emptyPermitted",
  "fieldOrder",
  "useRequiredAttribute",
];
export const ONLY_IN_DJANGO = ["errorClass", "renderer", "boundFieldClass"];

/** Whether an object literal in first place holds options, and not submitted values. */
function isOptions(value: unknown, further: readonly string[]): boolean {
  if (!isPlainObject(value)) return false;
  if (value.data instanceof Mapping || value.files instanceof Mapping) return true;
  const known = [...FORM_OPTIONS, ...ONLY_IN_DJANGO, ...further];
  const keys = Object.keys(value);
  // Submitted text under one of these names, as parsed JSON might have it, is still submitted data.
  const holdsText = ["data", "files", "initial", ...further].some((key) => typeof value[key] === "string");
  return keys.length > 0 && keys.every((key) => known.includes(key)) && !holdsText;
}

/** A form's arguments as one object. `further` names the options that a subclass adds. */
export function formArguments<Options extends FormOptions = FormOptions>(
  args: readonly unknown[],
  further: readonly string[] = ["instance"],
): Options {
  const [first, second, third] = args;
  if (args.length > 2) return { data: first, files: second, ...(third as object) } as Options;
  if (args.length < 2) return (isOptions(first, further) ? first : { data: first }) as Options;
  const holdsFiles =
    isPlainObject(second) &&
    !isOptions(second, further) &&
    Object.values(second).some((one) => one instanceof Object && "size" in one);
  return { data: first, ...(isPlainObject(second) && !holdsFiles ? second : { files: second }) } as Options;
}
