import { lenOrUndefined } from "../../python/containers";
import { AttributeError, catching, IndexError, KeyError, ValueError } from "../../python/errors";
import { qualifiedTypeName } from "../../python/types";
import {
  compare,
  float,
  getItem,
  getSlice,
  int,
  isIterable,
  isText,
  len,
  list,
  str,
  unwrapLazy,
} from "../../python/values";
import { conditionalEscape } from "../../utils/html/escape";
import { markSafe } from "../../utils/safestring";
import { MISSING } from "../context";
import { attributeOf, itemOf } from "../lookup";
import type { Filter } from "../registry";
import { filter, SAFE, SAFE_WITH_ARGUMENT, WITH_ARGUMENT } from "./define";

function itemOrNothing(sequence: unknown, index: number): unknown {
  return catching([IndexError], () => getItem(sequence, index), "");
}

/** How `dictsort` reads an item's key: by position for a number, else by a dotted name. Nothing is called. */
function sortKey(argument: unknown): (item: unknown) => unknown {
  if (catching([ValueError], () => float(argument), null) !== null) return (item) => getItem(item, argument);
  const path = str(argument).split(".");
  if (str(argument) === "") throw new IndexError("string index out of range");
  if (path.some((name) => name.startsWith("_"))) throw new AttributeError("Access to private variables is forbidden.");
  return (item) =>
    path.reduce((lazy, name) => {
      const holder = unwrapLazy(lazy);
      const found = itemOf(holder, name);
      const value = found === MISSING ? attributeOf(holder, name) : found;
      if (value === MISSING) throw new AttributeError(name);
      return value;
    }, item);
}

function sorting(direction: 1 | -1): Filter {
  const sort = (items: unknown, argument: unknown): unknown[] => {
    const keyOf = sortKey(argument);
    const keyed = list(items).map((item) => ({ item, key: keyOf(item) }));
    return keyed.sort((left, right) => direction * compare(left.key, right.key)).map(({ item }) => item);
  };
  return filter(
    (items, argument) => catching([AttributeError, TypeError], () => sort(items, argument), ""),
    WITH_ARGUMENT,
  );
}

function join(value: unknown, separator: unknown, autoescape: boolean): unknown {
  if (!autoescape && !isText(separator)) {
    throw new AttributeError(`'${qualifiedTypeName(separator)}' object has no attribute 'join'`);
  }
  if (!isIterable(value)) return value;
  const items = list(value);
  if (autoescape) return markSafe(items.map(conditionalEscape).join(String(conditionalEscape(separator))));
  return items.every(isText) ? markSafe(items.join(String(separator))) : value;
}

function random(items: unknown): unknown {
  const count = len(items);
  return count > 0 ? itemOrNothing(items, Math.floor(Math.random() * count)) : "";
}

function slice(value: unknown, argument: unknown): unknown {
  const bounds = str(argument)
    .split(":")
    .map((bound) => (bound ? int(bound) : null));
  if (bounds.length > 3) return value;
  const [start = null, stop = null, step = null] = bounds.length === 1 ? [null, ...bounds] : bounds;
  return getSlice(value, start, stop, step);
}

export const LIST_FILTERS: Record<string, Filter> = {
  dictsort: sorting(1),
  dictsortreversed: sorting(-1),
  first: filter((items) => itemOrNothing(items, 0)),
  join: filter(join, SAFE_WITH_ARGUMENT),
  last: filter((items) => itemOrNothing(items, -1), SAFE),
  length: filter((value) => lenOrUndefined(value) ?? 0),
  random: filter(random, SAFE),
  slice: filter(
    (value, bounds) => catching([ValueError, TypeError, KeyError], () => slice(value, bounds), value),
    SAFE_WITH_ARGUMENT,
  ),
};
