import { addReverseAccessor } from "./accessors";
import { BaseModel, Model } from "./base";
import { isAbstract } from "./declaration";
import { CASCADE } from "./deletion";
import { ForeignKey, type ManyToManyField } from "./fields/related";
import { ReverseRelation } from "./fields/relation";
import { blamingModel, checkModel, failCheck } from "./model-checks";
import type { Options } from "./options";
import { registry } from "./registry";
import type { ModelClass } from "./row";

function makeLinkTable(field: ManyToManyField): Options {
  const [owner, other] = [field.model._meta, field.relatedModel._meta];
  const names =
    owner.modelName === other.modelName
      ? [`from_${owner.modelName}`, `to_${owner.modelName}`]
      : [owner.modelName, other.modelName];
  const name = `${owner.objectName}_${field.name}`;
  const key = (to: Options): ForeignKey =>
    new ForeignKey<ModelClass>(to.model, { onDelete: CASCADE, relatedName: `${name}+` });
  const Link = class extends Model {
    static override fields = { [names[0] as string]: key(owner), [names[1] as string]: key(other) };
    static override meta = {
      appLabel: owner.appLabel,
      dbTable: field.options.dbTable ?? `${owner.dbTable}_${field.name}`,
      uniqueTogether: names,
    };
  };
  return Object.assign(Object.defineProperty(Link, "name", { value: name })._meta, { isLinkTable: true });
}

function findLinkKeys(field: ManyToManyField, through: Options): [ForeignKey, ForeignKey] {
  const keys = through.fields.filter((key): key is ForeignKey => key instanceof ForeignKey);
  const near = keys.find((key) => key.relatedModel === field.model);
  const far = keys.find((key) => key !== near && key.relatedModel === field.relatedModel);
  if (near && far) return [near, far];
  const needed = `'${field.model.name}' or '${field.relatedModel.name}'`;
  return failCheck(
    through.label,
    "fields.E336",
    `The model is used as an intermediate model by '${field.model._meta.label}.${field.name}', but it does not have a foreign key to ${needed}.`,
  );
}

function linkTablesOf(meta: Options): Options[] {
  return meta.manyToMany.flatMap((field) => {
    const through = field.ownThrough?._meta ?? makeLinkTable(field);
    field.keys = findLinkKeys(field, through);
    return through.isLinkTable ? [through] : [];
  });
}

function addWaysBack(meta: Options): void {
  const keys = meta.fields.filter((key): key is ForeignKey => key instanceof ForeignKey);
  for (const field of [...keys, ...meta.manyToMany]) {
    const relation = new ReverseRelation(field);
    field.relatedModel._meta.reverseRelations.push(relation);
    if (!relation.hidden) addReverseAccessor(relation);
  }
}

function declaredAt(meta: Options): number {
  return Math.max(
    0,
    ...[...meta.fields, ...meta.manyToMany].filter((field) => !field.isAutomatic).map((field) => field.serial),
  );
}

/** Registers the models among `exported`, and gives each relation its link table and its way back. */
export function linkModels(exported: unknown[]): void {
  const isModel = (value: unknown): value is ModelClass =>
    typeof value === "function" && value.prototype instanceof BaseModel && !isAbstract(value);
  const fresh = [...new Set(exported.filter(isModel))]
    .map((model) => blamingModel(model, () => model._meta))
    .filter((meta) => !registry.has(meta.labelLower));
  // A module lists its exports by name, but Django numbers permissions in the order of declaration.
  fresh.sort((one, other) => declaredAt(one) - declaredAt(other));
  for (const meta of fresh) registry.set(meta.labelLower, meta);
  const all = fresh.flatMap((meta) => [...blamingModel(meta.model, () => linkTablesOf(meta)), meta]);
  for (const meta of all) {
    registry.set(meta.labelLower, meta);
    blamingModel(meta.model, () => addWaysBack(meta));
  }
  for (const meta of fresh) blamingModel(meta.model, () => checkModel(meta));
}
