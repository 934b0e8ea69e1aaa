import { getItem } from "../python/containers";
import { AttributeError, catching, LookupError, ValueError } from "../python/errors";
import { int } from "../python/numbers";
import { protocolsOf, py, unwrapLazy } from "../python/protocols";
import { camelCase } from "../python/strings";
import { isPlainObject, WholeFloat } from "../python/types";
import { Mapping } from "../utils/datastructures";
import { builtinAttribute } from "./builtin-attributes";
import { MISSING } from "./context";

const NO_SUCH_ITEM = [TypeError, AttributeError, LookupError, ValueError];

const JAVASCRIPT_PROTOTYPES = new Set<unknown>([
  ...[Object, Function, Array, String, Date, RegExp, Error, Map, Set, Promise, Uint8Array].map(
    (type) => type.prototype,
  ),
  Object.getPrototypeOf(Uint8Array.prototype),
]);
const JAVASCRIPT_NAMES = new Set(["constructor", "prototype", "toString", "toJSON", "valueOf"]);

/** Whether `name` exists only because the object is written in JavaScript, as a queryset's `length` does. */
function isJavaScriptOnly(holder: object, name: string): boolean {
  if (JAVASCRIPT_NAMES.has(name)) return true;
  if (typeof holder === "function") return ["name", "length", "arguments", "caller"].includes(name);
  // A safe string's own positions count UTF-16 units.
  if (holder instanceof String && /^\d+$/.test(name)) return true;
  if (holder instanceof Error) return name === "stack";
  if (holder instanceof Mapping) return name === "size";
  return name === "length" && (Array.isArray(holder) || holder instanceof String || py.len in holder);
}

function hasProperty(holder: object, name: string): boolean {
  if (!(name in holder) || isJavaScriptOnly(holder, name)) return false;
  for (let level = holder; level; level = Object.getPrototypeOf(level)) {
    if (Object.hasOwn(level, name)) return !JAVASCRIPT_PROTOTYPES.has(level);
  }
  // A Proxy can have a property that no level owns.
  return true;
}

/** Python's `holder[key]` for a text key, or `MISSING`. */
export function itemOf(holder: unknown, key: string): unknown {
  if (holder instanceof Mapping) return holder.has(key) ? holder.require(key) : MISSING;
  if (protocolsOf(holder)[py.getitem]) return catching(NO_SUCH_ITEM, () => getItem(holder, key), MISSING);
  if (holder instanceof Map) return holder.has(key) ? holder.get(key) : MISSING;
  if (!isPlainObject(holder)) return MISSING;
  if (Object.hasOwn(holder, key)) return holder[key];
  return Object.hasOwn(holder, camelCase(key)) ? holder[camelCase(key)] : MISSING;
}

/** Python's `getattr(holder, name)`, or `MISSING`. A method comes back unbound. */
export function attributeOf(holder: unknown, name: string): unknown {
  const isInstance = (typeof holder === "object" || typeof holder === "function") && holder !== null;
  if (isInstance && !isPlainObject(holder) && !(holder instanceof WholeFloat)) {
    if (hasProperty(holder, name)) return Reflect.get(holder, name);
    const camel = camelCase(name);
    if (camel !== name && hasProperty(holder, camel)) return Reflect.get(holder, camel);
  }
  return builtinAttribute(holder, name);
}

/** One step of `a.b`: an item, else an attribute, else a position. */
export function lookUp(lazy: unknown, name: string): unknown {
  const holder = unwrapLazy(lazy);
  const item = itemOf(holder, name);
  if (item !== MISSING) return item;
  const attribute = attributeOf(holder, name);
  if (attribute !== MISSING || !/^\p{Nd}/u.test(name)) return attribute;
  return catching(NO_SUCH_ITEM, () => getItem(holder, int(name)), MISSING);
}

type TemplateCallable = ((this: unknown) => unknown) & { doNotCallInTemplates?: boolean; altersData?: boolean };

/** The result of calling `found` if it is a function; `refused` for one that needs arguments or alters data. */
export function callIfCallable(found: unknown, holder: unknown, refused: string): unknown {
  if (typeof found !== "function") return found;
  const callable = found as TemplateCallable;
  const isClass = Object.getOwnPropertyDescriptor(callable, "prototype")?.writable === false;
  if (isClass || callable.doNotCallInTemplates) return callable;
  return callable.altersData || callable.length > 0 ? refused : callable.call(unwrapLazy(holder));
}
