import type { Options } from "../options";
import type { ModelClass } from "../row";
import type { ForeignKey, ManyToManyField } from "./related";

/** One join. `forward` follows the foreign key `key` to the row it names; otherwise it finds the rows that name this one. */
export type Hop = { key: ForeignKey; forward: boolean; to: Options; many: boolean };

/** A way from one model to another, in either direction. */
export interface Relation {
  readonly name: string;
  readonly relatedModel: ModelClass;
  isRelation(): this is Relation;
  /** @internal */
  hops(): Hop[];
}

export function reversed(hops: Hop[]): Hop[] {
  return hops.toReversed().map(({ key, forward }) => hopAlong(key, !forward));
}

export function hopAlong(key: ForeignKey, forward: boolean): Hop {
  return { key, forward, to: (forward ? key.relatedModel : key.model)._meta, many: !forward && !key.unique };
}

/** Another model's relation to this one, seen from this side. */
export class ReverseRelation implements Relation {
  /** The name in lookups, such as `book` in `filter({ book__title: … })`. */
  readonly name: string;
  /** The name on a row, such as `book_set`. */
  readonly accessorName: string;
  /** True when `relatedName` ends in `+`, which asks for no way back. */
  readonly hidden: boolean;

  constructor(readonly field: ForeignKey | ManyToManyField) {
    const { modelName } = field.model._meta;
    const relatedName = field.relatedName;
    this.name = field.relatedQueryName ?? relatedName ?? modelName;
    this.accessorName = relatedName ?? (field.isOneToOne ? modelName : `${modelName}_set`);
    this.hidden = this.accessorName.endsWith("+");
  }

  get relatedModel(): ModelClass {
    return this.field.model;
  }

  isRelation(): this is Relation {
    return true;
  }

  hops(): Hop[] {
    return reversed(this.field.hops());
  }

  toString(): string {
    const kind = this.field.isOneToOne ? "OneToOne" : this.field.hasColumn ? "ManyToOne" : "ManyToMany";
    return `<${kind}Rel: ${this.relatedModel._meta.labelLower}>`;
  }
}
