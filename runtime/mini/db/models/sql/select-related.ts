import { FieldError } from "../../../core/exceptions";
import type { Hop, Relation } from "../fields/relation";
import { snakeCase } from "../naming";
import type { Options } from "../options";
import type { Query, Selected } from "./query";

/** A related row that arrives in the same result. `parent` is an index in the list, or -1 for the main row. */
export type RelatedSelection = { relation: Relation; parent: number; columns: Selected[] };

const DEFAULT_DEPTH = 5;

function singleRelations(meta: Options): Relation[] {
  return meta.relations.filter((relation) => !relation.hops().some((hop) => hop.many));
}

function checkNames(meta: Options, names: string[]): void {
  const choices = singleRelations(meta).map((relation) => relation.name);
  const unknown = [...new Set(names)].filter((name) => !choices.includes(name));
  if (unknown.length === 0) return;
  const plain = meta.fields.find((field) => !field.isRelation() && unknown.includes(field.name));
  const complaint = plain
    ? `Non-relational field given in select_related: '${plain.name}'.`
    : `Invalid field name(s) given in select_related: ${unknown.map((name) => `'${name}'`).join(", ")}.`;
  throw new FieldError(`${complaint} Choices are: ${choices.join(", ") || "(none)"}`);
}

export function selectRelated(query: Query): RelatedSelection[] {
  const found: RelatedSelection[] = [];
  const visit = (meta: Options, wanted: string[][] | true, hops: Hop[], parent: number): void => {
    if (wanted !== true)
      checkNames(
        meta,
        wanted.flatMap((names) => names.slice(0, 1)),
      );
    for (const relation of singleRelations(meta)) {
      const hop = relation.hops()[0] as Hop;
      const below =
        wanted === true ? true : wanted.filter(([name]) => name === relation.name).map((names) => names.slice(1));
      if (below === true ? !hop.forward || hop.key.null || hops.length >= DEFAULT_DEPTH : below.length === 0) continue;
      const alias = query.tables.follow([...hops, hop], null).at(-1) as string;
      query.tables.get(alias).needed = true;
      found.push({ relation, parent, columns: query.ownColumns(alias, hop.to) });
      visit(hop.to, below, [...hops, hop], found.length - 1);
    }
  };
  const { related } = query;
  if (related === true) visit(query.meta, true, [], -1);
  else if (related.length > 0)
    visit(
      query.meta,
      related.map((name) => snakeCase(name).split("__")),
      [],
      -1,
    );
  return found;
}
