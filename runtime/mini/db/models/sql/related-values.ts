import { ValueError } from "../../../python/errors";
import { isIterable, isText, str, unwrapLazy } from "../../../python/values";
import type { Relation } from "../fields/relation";
import { asRow } from "../row";
import { Query } from "./query";

/** The value of a lookup on a relation, with each row replaced by its key. */
export function relatedValue(relation: Relation, lazy: unknown): unknown {
  const value = unwrapLazy(lazy);
  const model = relation.relatedModel;
  const query = (value as { query?: unknown } | null)?.query;
  if (query instanceof Query) {
    if (query.chosen || query.meta === model._meta) return value;
    throw new ValueError(`Cannot use QuerySet for "${query.meta.objectName}": Use a QuerySet for "${model.name}".`);
  }
  if (!isText(value) && isIterable(value))
    return [...(value as Iterable<unknown>)].map((item) => relatedValue(relation, item));
  const row = asRow(value);
  if (!row) return lazy;
  if (row._meta !== model._meta) throw new ValueError(`Cannot query "${str(row)}": Must be "${model.name}" instance.`);
  if (row.pk === null) throw new ValueError("Model instances passed to related filters must be saved.");
  return row.pk;
}
