import type { Options } from "../../db/models/options";
import { ContentType } from "../contenttypes/models";
import { Permission } from "./models";

const ACTIONS = ["add", "change", "delete", "view"];

/** Gives each model that lacks them its content type and its permissions, as `migrate` does. */
export function createPermissions(all: Options[]): void {
  if (!all.includes(ContentType._meta) || !all.includes(Permission._meta)) return;
  const models = all.filter((meta) => !meta.isLinkTable);
  const types = new Map(ContentType.objects.all().map((type) => [`${type.appLabel}.${type.model}`, type]));
  const added = models
    .filter((meta) => !types.has(meta.labelLower))
    .map(({ appLabel, modelName }) => new ContentType({ appLabel, model: modelName }));
  for (const type of ContentType.objects.bulkCreate(added)) types.set(`${type.appLabel}.${type.model}`, type);

  const known = new Set(Permission.objects.orderBy().valuesList("content_type", "codename").map(String));
  const missing = models.flatMap((meta) => {
    const contentType = types.get(meta.labelLower) as ContentType;
    const standard = ACTIONS.map((action) => [`${action}_${meta.modelName}`, `Can ${action} ${meta.verboseName}`]);
    return [...standard, ...meta.permissions]
      .filter(([codename]) => !known.has(`${contentType.id},${codename}`))
      .map(([codename, name]) => new Permission({ codename, name, contentType }));
  });
  Permission.objects.bulkCreate(missing);
}
