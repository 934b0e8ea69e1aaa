import { tuple } from "../../python/values";
import { connection } from "../connection";
import type { BaseModel } from "./base";
import { camelCase } from "./naming";
import type { Options } from "./options";
import { assign, newRow, UNFILLED } from "./row";
import type { Query, Selected } from "./sql/query";
import { writeSelect } from "./sql/select";
import { readCell } from "./sql/terms";

/** What each result becomes: a model's row, or one of the forms of `values` and `valuesList`. */
export type Shape = "row" | "object" | "array" | "flat";

function fetchValues(query: Query, selection: Selected[]): unknown[][] {
  const select = writeSelect(query);
  if (select === null) return [];
  const { rows } = connection.execute(select.text, select.params);
  return rows.map((cells) => selection.map(({ term }, index) => readCell(term, cells[index] ?? null)));
}

function rowOf(meta: Options, values: unknown[]): BaseModel {
  const row = newRow(meta.model, UNFILLED);
  for (const [index, field] of meta.fields.entries()) assign(row, field.valueProperty, values[index]);
  row._state.adding = false;
  return row;
}

function fetchRows(query: Query): BaseModel[] {
  const scratch = query.copy();
  const related = scratch.relatedSelections();
  return fetchValues(query, scratch.selection()).map((values) => {
    const ownerKey = query.owner && values.shift();
    const row = rowOf(query.meta, values.splice(0, query.meta.fields.length));
    if (query.owner) row._state.cache.set(query.owner.name, ownerKey);
    for (const name of query.annotations.keys()) {
      const value = values.shift();
      assign(row, name, value);
      assign(row, camelCase(name), value);
    }
    const rows: (BaseModel | null)[] = [];
    for (const { relation, parent, columns } of related) {
      const other = rowOf(relation.relatedModel._meta, values.splice(0, columns.length));
      const found = other.pk === null ? null : other;
      (parent < 0 ? row : rows[parent])?._state.cache.set(relation.name, found);
      rows.push(found);
    }
    return row;
  });
}

export function fetchItems(query: Query, shape: Shape): unknown[] {
  if (shape === "row") return fetchRows(query);
  const selection = query.selection();
  return fetchValues(query, selection).map((values) => {
    if (shape === "object") return Object.fromEntries(selection.map(({ name }, index) => [name, values[index]]));
    return shape === "flat" ? values[0] : tuple(values);
  });
}

/** Rows that hold nothing but their key, which is all that a cascade needs. */
export function fetchKeysOnly(source: Query): BaseModel[] {
  const query = source.copy();
  const { meta } = query;
  query.chosen = query.ownColumns().filter(({ term }) => term.field === meta.pk);
  return fetchValues(query, query.chosen).map(([key]) =>
    rowOf(
      meta,
      meta.fields.map((field) => (field.primaryKey ? key : null)),
    ),
  );
}
