import { ImproperlyConfigured } from "../../core/exceptions";
import type { BaseModel } from "../../db/models/base";
import type { QuerySet } from "../../db/models/query";
import type { ModelClass } from "../../db/models/row";

export type Rows<Row extends BaseModel = BaseModel> = { all(): QuerySet<Row> };

/** A fresh queryset, so that one request never sees the rows that another fetched. */
export function rowsOf<Row extends BaseModel>(view: {
  queryset: Rows<Row> | null;
  model: ModelClass<Row> | null;
}): QuerySet<Row> {
  const rows = view.queryset ?? view.model?._defaultManager;
  if (rows) return rows.all();
  const { name } = view.constructor;
  throw new ImproperlyConfigured(
    `${name} is missing a QuerySet. Define ${name}.model, ${name}.queryset, or override ${name}.get_queryset().`,
  );
}

/** Such as `app/book_list.html`. */
export function templateFor({ _meta }: Pick<BaseModel, "_meta">, suffix: string): string {
  return `${_meta.appLabel}/${_meta.modelName}${suffix}.html`;
}
