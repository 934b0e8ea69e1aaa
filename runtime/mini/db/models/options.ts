import { FieldDoesNotExist } from "../../core/exceptions";
import { NotInMini } from "../../python/errors";
import type { Index, UniqueConstraint } from "./constraints";
import type { Field } from "./fields/field";
import { AutoField, BigAutoField } from "./fields/numbers";
import type { ManyToManyField } from "./fields/related";
import type { Relation, ReverseRelation } from "./fields/relation";
import { snakeCase, wordsOfClassName } from "./naming";
import type { ModelClass } from "./row";
import type { Ordering } from "./sql/ordering";

/** What Python writes in a model's `class Meta`. */
export type Meta = {
  /** The order of the rows when a query names none, such as `["-published_on", "title"]`. */
  ordering?: readonly Ordering[];
  /** Groups of fields in which no two rows may agree. */
  uniqueTogether?: readonly (readonly string[])[] | readonly string[];
  constraints?: readonly UniqueConstraint[];
  indexes?: readonly Index[];
  verboseName?: string;
  verboseNamePlural?: string;
  dbTable?: string;
  appLabel?: string;
  /** The field that `latest()` and `earliest()` go by. */
  getLatestBy?: string | readonly string[];
  /** Further permissions, as `[codename, description]`. */
  permissions?: readonly (readonly string[])[];
  /** An abstract model has no table. It lends its fields to the models that extend it. */
  abstract?: boolean;
};

const KNOWN =
  "ordering uniqueTogether constraints indexes verboseName verboseNamePlural dbTable appLabel getLatestBy permissions abstract";
const LACKING =
  "proxy managed defaultPermissions defaultRelatedName orderWithRespectTo baseManagerName defaultManagerName dbTablespace dbTableComment";

function checkMeta(meta: Meta): void {
  const unknown = Object.keys(meta).filter((name) => !KNOWN.split(" ").includes(name));
  const lacking = unknown.find((name) => LACKING.split(" ").includes(name));
  if (lacking) throw new NotInMini(`${lacking} option for a model`);
  if (unknown.length > 0) throw new TypeError(`'class Meta' got invalid attribute(s): ${unknown.join(",")}`);
}

/** What is known of a model: `Book._meta`. */
export class Options {
  /** Such as `BookReview`. */
  readonly objectName: string;
  /** Such as `bookreview`. */
  readonly modelName: string;
  readonly appLabel: string;
  /** Such as `book review`. */
  readonly verboseName: string;
  readonly verboseNamePlural: string;
  readonly dbTable: string;
  readonly ordering: readonly Ordering[];
  readonly uniqueTogether: readonly (readonly string[])[];
  readonly constraints: readonly UniqueConstraint[];
  readonly indexes: readonly Index[];
  readonly permissions: readonly (readonly string[])[];
  readonly getLatestBy: readonly string[];
  /** The fields that have a column. */
  readonly fields: Field[];
  readonly manyToMany: ManyToManyField[];
  readonly pk: Field;
  /** @internal The other models' relations to this one. */
  readonly reverseRelations: ReverseRelation[] = [];
  /** @internal True for the table behind a many-to-many field. */
  isLinkTable = false;
  /** @internal Set where Django's migrations leave the columns in another order than the fields. */
  columnOrder: readonly string[] | null = null;

  /** @internal */
  constructor(
    readonly model: ModelClass,
    declared: Record<string, Field>,
    meta: Meta,
  ) {
    checkMeta(meta);
    this.objectName = model.name;
    this.modelName = model.name.toLowerCase();
    this.appLabel = meta.appLabel ?? "app";
    this.verboseName = meta.verboseName ?? wordsOfClassName(model.name);
    this.verboseNamePlural = meta.verboseNamePlural ?? `${this.verboseName}s`;
    this.dbTable = meta.dbTable ?? `${this.appLabel}_${this.modelName}`;
    this.ordering = meta.ordering ?? [];
    const together = meta.uniqueTogether ?? [];
    this.uniqueTogether = (typeof together[0] === "string" ? [together] : together) as string[][];
    this.constraints = meta.constraints ?? [];
    this.indexes = meta.indexes ?? [];
    this.permissions = meta.permissions ?? [];
    this.getLatestBy = [meta.getLatestBy ?? []].flat();

    const all = Object.entries(declared).map(([property, field]) => field.boundTo(model, property));
    if (!all.some((field) => field.primaryKey)) {
      const Automatic = this.appLabel === "app" ? BigAutoField : AutoField;
      all.unshift(new Automatic({ primaryKey: true, verboseName: "ID" }).boundTo(model, "id"));
    }
    this.fields = all.filter((field) => field.hasColumn);
    this.manyToMany = all.filter((field): field is ManyToManyField => !field.hasColumn);
    this.pk = all.find((field) => field.primaryKey) as Field;
  }

  /** Such as `app.Book`. */
  get label(): string {
    return `${this.appLabel}.${this.objectName}`;
  }

  /** Such as `app.book`. */
  get labelLower(): string {
    return `${this.appLabel}.${this.modelName}`;
  }

  /** @internal Every relation that a query can follow from here. */
  get relations(): Relation[] {
    const own = [...this.fields, ...this.manyToMany].flatMap((field) => (field.isRelation() ? [field] : []));
    return [...own, ...this.reverseRelations.filter((relation) => !relation.hidden)];
  }

  /** @internal */
  findField(spelling: string): Field | Relation | undefined {
    const name = spelling === "pk" ? this.pk.name : snakeCase(spelling);
    const named = (field: Field | Relation): boolean => field.name === name || field.name === spelling;
    return (
      this.fields.find((field) => named(field) || field.attname === name) ??
      this.manyToMany.find(named) ??
      this.reverseRelations.find(named)
    );
  }

  /** The field or relation of this name. */
  getField(name: string): Field | Relation {
    const field = name === "pk" ? undefined : this.findField(name);
    if (!field) throw new FieldDoesNotExist(`${this.objectName} has no field named '${name}'`);
    return field;
  }

  /** @internal */
  concreteField(name: string): Field {
    const field = this.fields.find((candidate) => candidate === this.findField(name));
    if (!field) throw new FieldDoesNotExist(`${this.objectName} has no field named '${name}'`);
    return field;
  }

  /** @internal */
  lookupNames(): Set<string> {
    return new Set([
      ...this.fields.flatMap(({ name, attname }) => [name, attname]),
      ...this.relations.map(({ name }) => name),
    ]);
  }
}
