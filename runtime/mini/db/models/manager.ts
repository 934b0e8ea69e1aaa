import { ImproperlyConfigured } from "../../core/exceptions";
import { lackMembers } from "../../python/absent-names";
import type { BaseModel, Model } from "./base";
import { lineage } from "./declaration";
import { QuerySet } from "./query";
import type { ModelClass } from "./row";
import { WritingQueries } from "./writing-queries";

/** Where a model's queries start, as `Book.objects`. Extend it to add your own methods or to narrow `getQueryset`. */
export class Manager<Row extends BaseModel = Model> extends WritingQueries<Row, Row> {
  #model: ModelClass<Row> | null = null;
  #name = "objects";

  get model(): ModelClass<Row> {
    if (this.#model) return this.#model;
    throw new ImproperlyConfigured("This manager has no model yet. Export its model from models.ts.");
  }

  /** @internal */
  attach(model: ModelClass<Row>, name: string): this {
    this.#model = model;
    this.#name = name;
    return this;
  }

  /** The rows that every query of this manager starts from. */
  getQueryset(): QuerySet<Row> {
    return new QuerySet(this.model);
  }

  protected source(): QuerySet<Row> {
    return this.getQueryset();
  }

  override all(): QuerySet<Row> {
    return this.getQueryset();
  }

  /** Every row, one at a time. */
  iterator(): ReturnType<QuerySet<Row>["iterator"]> {
    return this.getQueryset().iterator();
  }

  override toString(): string {
    return `${this.model._meta.label}.${this.#name}`;
  }
}

/** The managers that a model declares or inherits, in order. One that declares none gets `objects`. */
export function managersOf(model: ModelClass): Map<string, Manager<BaseModel>> {
  const managers = new Map<string, Manager<BaseModel>>();
  for (const holder of lineage(model).reverse()) {
    for (const [name, value] of Object.entries(holder) as [string, unknown][]) {
      if (!(value instanceof Manager) || managers.has(name)) continue;
      const manager = holder === model ? value : new (value.constructor as typeof Manager)();
      Object.defineProperty(model, name, { value: manager.attach(model, name), configurable: true, enumerable: true });
      managers.set(name, manager);
    }
  }
  return managers.size > 0 ? managers : managers.set("objects", new Manager<BaseModel>().attach(model, "objects"));
}

lackMembers(
  Manager,
  "autoCreated check contributeToClass creationCounter dbManager deconstruct fromQueryset useInMigrations",
);
