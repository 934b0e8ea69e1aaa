import type { HttpRequest } from "../http";
import { py } from "../python/protocols";
import { isDict, isNone, isPlainObject, typeName } from "../python/types";
import { Dict } from "../utils/datastructures";
import type { SafeString } from "../utils/safestring";
import type { CompiledTemplate } from "./compiled-template";
import { Context, type ContextData, RequestContext } from "./context";

/** A request, given by position or as `{ request }`. */
export type RequestArgument = HttpRequest | { request?: HttpRequest | null; using?: string | null } | null;

/** A template as the loader returns it. It renders a plain object, where a `Template` needs a `Context`. */
export class LoadedTemplate {
  constructor(readonly template: CompiledTemplate) {}

  /** The template's output. With a request, the context processors add `user`, `csrf_token` and the rest. */
  render(context?: ContextData | null, given?: RequestArgument): SafeString {
    if (!isNone(context) && !isDict(context) && !(context instanceof Dict)) {
      throw new TypeError(`context must be a dict rather than ${typeName(context)}.`);
    }
    const request = (isPlainObject(given) ? given.request : given) as HttpRequest | null | undefined;
    const options = { autoescape: this.template.engine.autoescape };
    if (!request) return this.template.render(new Context(context, options));
    const withProcessors = new RequestContext(request, null, options);
    // Pushed last, so that the view's names win over those of the processors.
    if (context) withProcessors.push(context);
    return this.template.render(withProcessors);
  }

  [py.typeName](): string {
    return "Template";
  }
}
