import { FieldError } from "../../../core/exceptions";
import type { Field } from "../fields/field";
import type { Hop, Relation } from "../fields/relation";
import type { Options } from "../options";
import type { Tables } from "./tables";
import { Column } from "./terms";

/** Where a name such as `publisher__name__iexact` leads. */
export type Path = {
  hops: Hop[];
  /** The column that is read at the end of the hops. */
  target: Field;
  /** Set when the name ends at a relation, so that rows may be given in place of keys. */
  relation: Relation | null;
  /** The names that are left: transforms and a lookup. */
  rest: string[];
};

export function unknownKeyword(name: string, meta: Options, annotations: Iterable<string>): FieldError {
  const choices = [...meta.lookupNames(), ...annotations].sort().join(", ");
  return new FieldError(`Cannot resolve keyword '${name}' into field. Choices are: ${choices}`);
}

export function findPath(start: Options, lookup: string, annotations: Iterable<string>): Path {
  const names = lookup.split("__");
  const hops: Hop[] = [];
  let meta = start;
  let relation: Relation | null = null;
  for (const [index, name] of names.entries()) {
    const found = meta.findField(name);
    if (!found) {
      if (!relation) throw unknownKeyword(name, meta, annotations);
      return { hops, target: meta.pk, relation, rest: names.slice(index) };
    }
    if (!found.isRelation()) return { hops, target: found as Field, relation: null, rest: names.slice(index + 1) };
    relation = found;
    hops.push(...relation.hops());
    meta = relation.relatedModel._meta;
  }
  return { hops, target: meta.pk, relation, rest: [] };
}

export type Reached = { column: Column; passed: string[] };

/** Joins the tables of a path. A last join that would only read the key we already hold is left out. */
export function reach(tables: Tables, path: Pick<Path, "hops" | "target">, reusable: Set<string> | null): Reached {
  const passed = tables.follow(path.hops, reusable);
  let target = path.target;
  let length = path.hops.length;
  for (let hop = path.hops.at(-1); hop?.forward && target === hop.to.pk; hop = path.hops[length - 1]) {
    target = hop.key;
    length -= 1;
  }
  for (const alias of passed.slice(0, length + 1)) {
    tables.get(alias).needed = true;
    reusable?.add(alias);
  }
  return { column: new Column(passed[length] as string, target, path.target), passed };
}
