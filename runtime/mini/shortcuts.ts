import { Http404, type HttpRequest, HttpResponse, HttpResponsePermanentRedirect, HttpResponseRedirect } from "./http";
import { ValueError } from "./python/errors";
import { checkOptions } from "./python/options";
import { isPlainObject, typeName } from "./python/values";
import { NoReverseMatch, reverse } from "./urls";
import type { ViewName } from "./urls/reverse";
import { LazyString } from "./utils/functional";
import { importString } from "./utils/module_loading";

type RenderOptions = { contentType?: string | null; status?: number | null; using?: string | null };
type RenderToString = (name: string | readonly string[], context: object | null, options: object) => unknown;

/** Fills in a template from `templates/` and returns it as a response. Of several names, the first that exists is used. */
export function render(
  request: HttpRequest | null,
  templateName: string | readonly string[],
  context: object | null = null,
  options: RenderOptions = {},
): HttpResponse {
  if (typeof request === "string") {
    throw new TypeError("render() takes the request first: render(request, templateName, context)");
  }
  checkOptions("render", options, ["status", "contentType", "using"]);
  const { using, ...responseOptions } = options;
  const renderToString = importString<RenderToString>("django.template.loader.render_to_string");
  const content = renderToString(templateName, context, using ? { request, using } : { request });
  return new HttpResponse(content, responseOptions);
}

/** A URL, a pattern's name, a view, or an object that knows its own URL. */
export type Destination = ViewName | LazyString | { getAbsoluteUrl(): string };

function splitArguments(values: unknown[]): [args: unknown[], keywords: Record<string, unknown>] {
  const last = values.at(-1);
  return isPlainObject(last) ? [values.slice(0, -1), last] : [values, {}];
}

/** The URL that `redirect` would lead to. Captures follow in order, or by name in a last object. */
export function resolveUrl(to: Destination, ...captures: unknown[]): string {
  if (typeof to === "object" && to !== null && "getAbsoluteUrl" in to) return to.getAbsoluteUrl();
  const target = to instanceof LazyString || (to as unknown) instanceof String ? String(to) : (to as ViewName);
  if (typeof target === "string" && /^\.\.?\//.test(target)) return target;
  const [args, kwargs] = splitArguments(captures);
  try {
    return reverse(target, { args, kwargs });
  } catch (error) {
    if (!(error instanceof NoReverseMatch) || typeof target === "function") throw error;
    if (typeof target !== "string") {
      throw new TypeError(`argument of type '${typeName(target)}' is not a container or iterable`);
    }
    // Text with neither a slash nor a dot can only have been meant as a name.
    if (!/[/.]/.test(target)) throw error;
    return target;
  }
}

/**
 * A 302 response that leads to a URL, a named pattern or an object with `getAbsoluteUrl`: `redirect("/done/")`,
 * `redirect("book", 7)`, `redirect("book", { pk: 7 })`. In the last object, `permanent: true` makes it 301, and
 * `preserveRequest: true` makes it 307 (308 with both).
 */
export function redirect(to: Destination, ...captures: unknown[]): HttpResponseRedirect {
  const [args, { permanent, preserveRequest, ...kwargs }] = splitArguments(captures);
  const Redirect = permanent ? HttpResponsePermanentRedirect : HttpResponseRedirect;
  return new Redirect(resolveUrl(to, ...args, kwargs), { preserveRequest: Boolean(preserveRequest) });
}

type ModelLike = { DoesNotExist: new () => Error; _meta: { objectName: string } };
type Queryable = {
  model: ModelLike;
  get(...lookups: unknown[]): unknown;
  filter(...lookups: unknown[]): Iterable<unknown>;
};

/** A model, or a manager or a queryset of its rows. */
export type RowSource<Row> =
  (abstract new (...args: never[]) => Row) | { get(...lookups: never[]): Row; model: unknown };

function queryableOf(source: unknown, caller: string): Queryable {
  const queryable = ((source as { _defaultManager?: unknown } | null)?._defaultManager ?? source) as Queryable | null;
  if (typeof queryable?.get === "function" && queryable.model) return queryable;
  const name = typeof source === "function" ? source.name : typeName(source);
  throw new ValueError(`First argument to ${caller}() must be a Model, Manager, or QuerySet, not '${name}'.`);
}

const notFound = ({ model }: Queryable) => new Http404(`No ${model._meta.objectName} matches the given query.`);

/** The one row that fits, as in `getObjectOr404(Book, { pk })`. Throws `Http404` when there is none. */
export function getObjectOr404<Row>(source: RowSource<Row>, ...lookups: object[]): Row {
  const rows = queryableOf(source, "get_object_or_404");
  try {
    return rows.get(...lookups) as Row;
  } catch (error) {
    throw error instanceof rows.model.DoesNotExist ? notFound(rows) : error;
  }
}

/** All the rows that fit, in an array. Throws `Http404` when there is none. */
export function getListOr404<Row>(source: RowSource<Row>, ...lookups: object[]): Row[] {
  const rows = queryableOf(source, "get_list_or_404");
  const found = [...rows.filter(...lookups)] as Row[];
  if (found.length === 0) throw notFound(rows);
  return found;
}
