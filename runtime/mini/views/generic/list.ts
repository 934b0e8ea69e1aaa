import { ImproperlyConfigured } from "../../core/exceptions";
import { InvalidPage, type Page, type Pageable, Paginator, type PaginatorOptions } from "../../core/paginator";
import type { BaseModel } from "../../db/models/base";
import type { QuerySet } from "../../db/models/query";
import type { ModelClass } from "../../db/models/row";
import { Http404, type HttpRequest, type HttpResponseBase } from "../../http";
import { catching, ValueError } from "../../python/errors";
import { exactInt, truthy } from "../../python/values";
import type { Captures } from "../../urls";
import type { MaybePromise } from "../../utils/maybe-promise";
import { TemplateResponseView } from "./base";
import { type Rows, rowsOf, templateFor } from "./view-rows";

type Context = Record<string, unknown>;
type ListOf<Item> = unknown extends Item ? QuerySet : Item extends BaseModel ? QuerySet<Item> : Item[];

const modelOf = (list: object): ModelClass | undefined => (list as { model?: ModelClass }).model;

/** `ListView`, without the rule that finds its template. */
export class BaseListView<Item = BaseModel> extends TemplateResponseView {
  /** The model whose rows are listed. */
  model: ModelClass | null = null;
  /** The rows to list, in place of all the model's. An array will do too. */
  queryset: Rows | readonly unknown[] | null = null;
  /** Such as `"-published_on"`, or several in an array. */
  ordering: string | readonly string[] | null = null;
  /** How many items a page holds. Null shows them all. */
  paginateBy: number | null = null;
  /** A last page with this many items or fewer is added to the one before it. */
  paginateOrphans = 0;
  /** The capture or query parameter that holds the page's number, or `last`. */
  pageKwarg = "page";
  paginatorClass: typeof Paginator = Paginator;
  /** False answers 404 when there is nothing to list. */
  allowEmpty = true;
  /** The list's name in the template, beside `object_list`. By default, such as `book_list`. */
  contextObjectName: string | null = null;
  /** What `getQueryset` returned. */
  declare objectList: ListOf<Item>;

  /** The rows to list. Override it to narrow them by the request. */
  getQueryset(): ListOf<Item> {
    if (Array.isArray(this.queryset)) return this.queryset as ListOf<Item>;
    const rows = rowsOf(this as Parameters<typeof rowsOf>[0]);
    const ordering = [this.getOrdering() ?? []].flat();
    return (ordering.length > 0 ? rows.orderBy(...ordering) : rows) as ListOf<Item>;
  }

  getOrdering(): string | readonly string[] | null {
    return this.ordering;
  }

  /** How many items a page holds. Override it to let the visitor choose. */
  getPaginateBy(_queryset?: unknown): number | string | null {
    return this.paginateBy;
  }

  getPaginateOrphans(): number {
    return this.paginateOrphans;
  }

  getAllowEmpty(): boolean {
    return this.allowEmpty;
  }

  getContextObjectName(objectList: object): string | null {
    const model = modelOf(objectList);
    return this.contextObjectName || (model ? `${model._meta.modelName}_list` : null);
  }

  getPaginator(queryset: Pageable<unknown>, perPage: number | string, options: PaginatorOptions = {}): Paginator {
    return new this.paginatorClass(queryset, perPage, options);
  }

  /** Picks the page that the request asks for. Throws `Http404` when there is no such page. */
  paginateQueryset(
    queryset: Pageable<unknown>,
    pageSize: number | string,
  ): [Paginator, Page, Iterable<unknown>, boolean] {
    const options = { orphans: this.getPaginateOrphans(), allowEmptyFirstPage: this.getAllowEmpty() };
    const paginator = this.getPaginator(queryset, pageSize, options);
    const asked = this.kwargs[this.pageKwarg] || this.request.GET.get(this.pageKwarg) || 1;
    const number = asked === "last" ? paginator.numPages : catching([ValueError], () => exactInt(asked), null);
    if (number === null) throw new Http404("Page is not “last”, nor can it be converted to an int.");
    try {
      const page = paginator.page(number);
      return [paginator, page, page.objectList, page.hasOtherPages()];
    } catch (error) {
      throw error instanceof InvalidPage ? new Http404(`Invalid page (${number}): ${error.message}`) : error;
    }
  }

  /** Adds `object_list`, `paginator`, `page_obj` and `is_paginated`. */
  override getContextData({ objectList, ...kwargs }: Context = {}): Context {
    const all = (objectList ?? this.objectList) as Pageable<unknown>;
    const pageSize = this.getPaginateBy(all);
    const name = this.getContextObjectName(all);
    const [paginator, page, items, isPaginated] = pageSize
      ? this.paginateQueryset(all, pageSize)
      : [null, null, all, false];
    const own = { paginator, page_obj: page, is_paginated: isPaginated, object_list: items };
    return super.getContextData({ ...own, ...(name ? { [name]: items } : {}), ...kwargs });
  }

  get(_request: HttpRequest, _captures: Captures = {}): MaybePromise<HttpResponseBase> {
    this.objectList = this.getQueryset();
    const items: QuerySet | unknown[] = this.objectList;
    // With pages, asking whether there is a row is cheaper than fetching them all.
    const hasAny = (): boolean =>
      "exists" in items && this.getPaginateBy(items) !== null ? items.exists() : truthy(items);
    if (!this.getAllowEmpty() && !hasAny())
      throw new Http404(`Empty list and “${this.constructor.name}.allow_empty” is False.`);
    return this.renderToResponse(this.getContextData());
  }
}

/** Shows a list of rows, page by page if you set `paginateBy`. The template is `app/book_list.html` unless you name one. */
export class ListView<Item = BaseModel> extends BaseListView<Item> {
  templateNameSuffix = "_list";

  override getTemplateNames(): string[] {
    const model = modelOf(this.objectList);
    const names = [
      ...(this.templateName === null ? [] : [this.templateName]),
      ...(model ? [templateFor(model, this.templateNameSuffix)] : []),
    ];
    if (names.length > 0) return names;
    throw new ImproperlyConfigured(
      `${this.constructor.name} requires either a 'template_name' attribute or a get_queryset() method that returns a QuerySet.`,
    );
  }
}
