import { AttributeError } from "../../python/errors";
import type { BaseModel } from "./base";
import type { ForeignKey, ManyToManyField } from "./fields/related";
import { type Relation, ReverseRelation } from "./fields/relation";
import { snakeCase } from "./naming";
import { Q } from "./q";
import { QuerySet } from "./query";
import { read } from "./row";
import { sql } from "./sql/fragment";
import { QueryResolver } from "./sql/resolver";
import { wrapped } from "./sql/terms";

function fetchParents(rows: BaseModel[], key: ForeignKey): void {
  const keys = rows.map((row) => read(row, key.valueProperty));
  const wanted = [...new Set(keys)].filter((pk) => pk !== null).map((pk) => new Q({ pk }));
  if (wanted.length === 0) return;
  const parents = new Map(
    new QuerySet(key.relatedModel)
      .filter(wanted.reduce((all, one) => all.or(one)))
      .orderBy()
      .map((parent) => [String(parent.pk), parent]),
  );
  for (const [index, row] of rows.entries()) row._state.cache.set(key.name, parents.get(String(keys[index])) ?? null);
}

function fetchChildren(rows: BaseModel[], relation: Relation): void {
  const [hop] = relation.hops();
  const isLinked = relation.hops().length > 1;
  const wayBack =
    relation instanceof ReverseRelation ? relation.field.name : new ReverseRelation(relation as ManyToManyField).name;
  const ownerKey = isLinked ? `_prefetch_related_val_${hop?.key.attname}` : (hop?.key.valueProperty as string);
  const children = relation.relatedModel._defaultManager.all().derive((query) => {
    query.addFilter(new Q({ [`${wayBack}__in`]: rows }));
    if (!isLinked) return;
    const column = new QueryResolver(query).name(wayBack);
    query.owner = { name: ownerKey, alias: ownerKey, term: wrapped(column, column.field, (inner) => sql`(${inner})`) };
  });
  const byOwner = new Map(rows.map((row) => [String(row.pk), [] as BaseModel[]]));
  for (const child of children)
    byOwner.get(String(isLinked ? child._state.cache.get(ownerKey) : read(child, ownerKey)))?.push(child);
  for (const row of rows) {
    const own = byOwner.get(String(row.pk)) ?? [];
    if (!isLinked) for (const child of own) child._state.cache.set(wayBack, row);
    row._state.cache.set(relation.name, hop?.many ? own : (own[0] ?? null));
  }
}

/** Fetches the rows behind each lookup, such as `book_set__tags`, with one query for each step. */
export function prefetch(start: BaseModel[], lookups: readonly string[]): void {
  for (const lookup of lookups) {
    let rows = start;
    for (const name of snakeCase(lookup).split("__")) {
      const meta = rows[0]?._meta;
      if (!meta) break;
      const relation = meta.relations.find(
        (candidate) => (candidate instanceof ReverseRelation ? candidate.accessorName : candidate.name) === name,
      );
      if (!relation) {
        throw new AttributeError(
          `Cannot find '${name}' on ${meta.objectName} object, '${lookup}' is an invalid parameter to prefetch_related()`,
        );
      }
      const waiting = rows.filter((row) => !row._state.cache.has(relation.name));
      if (waiting.length > 0 && relation.hops()[0]?.forward) fetchParents(waiting, relation as ForeignKey);
      else if (waiting.length > 0) fetchChildren(waiting, relation);
      rows = rows.flatMap((row) => (row._state.cache.get(relation.name) ?? []) as BaseModel | BaseModel[]);
    }
  }
}
