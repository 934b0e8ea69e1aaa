// Plays a list of calls, given as JSON under Django's names, against any object. `calls.py` is its twin.

import { timedelta } from "mini/datetime";
import { QueryDict } from "mini/http";
import { Morsel } from "mini/python/cookies";
import { isPlainObject, isText, repr, str } from "mini/python/values";
import { Mapping, MultiValueDict } from "mini/utils/datastructures";
import { markSafe } from "mini/utils/safestring";
import { attempt } from "./probe";

export const camel = (name) => name.replace(/(?<=[^_])_(.)/g, (_, next) => next.toUpperCase());

const MAKERS = {
  bytes: (codes) => Uint8Array.from(codes),
  date: (ms) => new Date(ms),
  timedelta: (seconds) => new timedelta({ seconds }),
  set: (items) => new Set(items),
  safe: markSafe,
  querydict: (text) => new QueryDict(text),
};

const OPERATORS = {
  "[]": (target, key) => target.require(key),
  "[]=": (target, key, value) => target.set(key, value),
  del: (target, key) => target.remove(key),
  in: (target, key) => target.has(key),
  len: (target) => target.size,
  str: (target) => str(target),
  repr: (target) => repr(target),
  list: (target) => [...target],
  ".": (target, name) => target[camel(name)],
  "=": (target, name, value) => void Object.assign(target, { [camel(name)]: value }),
};

export function builder(makers) {
  return function build(value) {
    if (Array.isArray(value)) return value.map(build);
    if (!isPlainObject(value)) return value;
    if ("$" in value) return makers[value.$](value.of);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, build(item)]));
  };
}

export const build = builder(MAKERS);

export function keywords(kwargs) {
  return Object.fromEntries(Object.entries(kwargs).map(([name, value]) => [camel(name), build(value)]));
}

export function show(value) {
  if (isText(value)) return String(value);
  if (typeof value !== "object" || value === null) return value ?? null;
  if (value instanceof Uint8Array) return { bytes: Array.from(value, (byte) => String.fromCharCode(byte)).join("") };
  if (value instanceof Date) return { date: value.getTime() };
  if (value instanceof Morsel) return value.outputString();
  if (value instanceof MultiValueDict) return { lists: show(value.lists()) };
  if (value instanceof Mapping) return { dict: show(value.items()) };
  if (isPlainObject(value)) return { dict: show(Object.entries(value)) };
  return Symbol.iterator in value && !("read" in value) ? Array.from(value, show) : repr(value);
}

export function call(root, name, args = [], kwargs = null) {
  const path = name.split(":");
  const last = path.pop();
  const target = path.reduce((owner, attribute) => owner[camel(attribute)], root);
  if (Object.hasOwn(OPERATORS, last)) return OPERATORS[last](target, ...build(args));
  return target[camel(last)](...build(args), ...(kwargs ? [keywords(kwargs)] : []));
}

export function play(target, calls) {
  return calls.map((one) => attempt(() => show(call(target, ...one))));
}
