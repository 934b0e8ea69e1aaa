import { ImproperlyConfigured } from "../../core/exceptions";
import type { BaseModel } from "../../db/models/base";
import type { QuerySet } from "../../db/models/query";
import type { ModelClass } from "../../db/models/row";
import { Http404 } from "../../http";
import { lackMembers } from "../../python/absent-names";
import { AttributeError } from "../../python/errors";
import { TemplateResponseView } from "./base";
import { type Rows, rowsOf, templateFor } from "./view-rows";

type Context = Record<string, unknown>;

/** What every view about one row has: Django's `SingleObjectMixin` and its rule for finding a template. */
export class SingleObjectView<Row extends BaseModel = BaseModel> extends TemplateResponseView {
  /** The model to look in. */
  model: ModelClass | null = null;
  /** The rows to look in, in place of all the model's. */
  queryset: Rows | null = null;
  /** The capture that holds the primary key. */
  pkUrlKwarg = "pk";
  /** The capture that holds the slug. */
  slugUrlKwarg = "slug";
  /** The field that the slug is compared with. */
  slugField = "slug";
  /** Whether both must match when the URL has a key and a slug. */
  queryPkAndSlug = false;
  /** The row's name in the template, beside `object`. By default, such as `book`. */
  contextObjectName: string | null = null;
  templateNameSuffix = "_detail";
  /** The row that the request is about. */
  declare object: Row;

  /** The rows to look in. Narrow them, and the others answer 404. */
  getQueryset(): QuerySet<Row> {
    return rowsOf(this as Parameters<typeof rowsOf<Row>>[0]);
  }

  getSlugField(): string {
    return this.slugField;
  }

  /** The row that the URL names. Throws `Http404` when there is none. */
  getObject(queryset: QuerySet<Row> | null = null): Row {
    let rows = (queryset ?? this.getQueryset()) as unknown as QuerySet;
    const [pk = null, slug = null] = [this.kwargs[this.pkUrlKwarg], this.kwargs[this.slugUrlKwarg]];
    if (pk === null && slug === null) {
      throw new AttributeError(
        `Generic detail view ${this.constructor.name} must be called with either an object pk or a slug in the URLconf.`,
      );
    }
    if (pk !== null) rows = rows.filter({ pk });
    if (slug !== null && (pk === null || this.queryPkAndSlug)) rows = rows.filter({ [this.getSlugField()]: slug });
    try {
      return rows.get() as Row;
    } catch (error) {
      throw error instanceof rows.model.DoesNotExist
        ? new Http404(`No ${rows.model._meta.verboseName} found matching the query`)
        : error;
    }
  }

  getContextObjectName(row: Row): string | null {
    return this.contextObjectName || (row._meta?.modelName ?? null);
  }

  /** Adds the row as `object`, and under its model's name. */
  override getContextData(kwargs: Context = {}): Context {
    const { object } = this;
    const name = object && this.getContextObjectName(object);
    return super.getContextData({ ...(object ? { object } : {}), ...(name ? { [name]: object } : {}), ...kwargs });
  }

  override getTemplateNames(): string[] {
    if (this.templateName !== null) return [this.templateName];
    const subject = this.object?._meta ? this.object : this.model;
    if (subject) return [templateFor(subject, this.templateNameSuffix)];
    throw new ImproperlyConfigured(
      "SingleObjectTemplateResponseMixin requires a definition of 'template_name', 'template_name_field', or 'model'; or an implementation of 'get_template_names()'.",
    );
  }
}

lackMembers(SingleObjectView, "templateNameField", "SingleObjectTemplateResponseMixin");
