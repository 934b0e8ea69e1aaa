import { ImproperlyConfigured } from "../../core/exceptions";
import {
  type HttpRequest,
  type HttpResponseBase,
  HttpResponseGone,
  HttpResponsePermanentRedirect,
  HttpResponseRedirect,
  type ResponseOptions,
} from "../../http";
import { interpolate } from "../../python/interpolate";
import { type Captures, reverse } from "../../urls";
import { splitCaptures } from "../../urls/view-function";
import type { LazyString } from "../../utils/functional";
import { logResponse } from "../../utils/log";
import type { MaybePromise } from "../../utils/maybe-promise";
import { importString } from "../../utils/module_loading";
import { View } from "./view-class";

export { View };

type Context = Record<string, unknown>;
type ResponseClass = new (
  request: HttpRequest,
  template: string[],
  context: Context,
  options: object,
) => HttpResponseBase;

/** What every view that renders a template has: Django's `ContextMixin` and `TemplateResponseMixin` over `View`. */
export class TemplateResponseView extends View {
  /** The template to render, such as `"about.html"`. */
  templateName: string | null = null;
  /** Further variables for the template. */
  extraContext: Context | null = null;
  /** The response's `Content-Type`; HTML by default. */
  contentType: string | null = null;
  templateEngine: string | null = null;
  /** The class of the response; `TemplateResponse` by default. */
  responseClass: ResponseClass | null = null;

  /** The template's variables. Override it to add your own: `{ ...super.getContextData(kwargs), year: 2030 }`. */
  getContextData(kwargs: Context = {}): Context {
    return { ...kwargs, view: "view" in kwargs ? kwargs.view : this, ...this.extraContext };
  }

  /** The templates to look for. The first that exists is used. */
  getTemplateNames(): string[] {
    if (this.templateName !== null) return [this.templateName];
    throw new ImproperlyConfigured(
      "TemplateResponseMixin requires either a definition of 'template_name' or an implementation of 'get_template_names()'",
    );
  }

  /** A response that renders the template with `context` once the view has returned. */
  renderToResponse(context: Context, options: ResponseOptions = {}): HttpResponseBase {
    const Response = this.responseClass ?? importString<ResponseClass>("django.template.response.TemplateResponse");
    const { contentType, templateEngine: using } = this;
    return new Response(this.request, this.getTemplateNames(), context, { contentType, using, ...options });
  }
}

/** Renders `templateName`, with the URL's captures as variables. */
export class TemplateView extends TemplateResponseView {
  get(_request: HttpRequest, captures: Captures = {}): MaybePromise<HttpResponseBase> {
    return this.renderToResponse(this.getContextData(splitCaptures(captures).kwargs));
  }
}

/** Redirects every request to `url` or to the pattern named `patternName`. With neither, it answers 410. */
export class RedirectView extends View {
  /** Where to go. `%(pk)s` stands for a capture, so a percent sign is written `%%`. */
  url: string | LazyString | null = null;
  /** The pattern to go to, with the same captures. */
  patternName: string | null = null;
  /** 301 in place of 302. */
  permanent = false;
  /** Whether the query string is passed on. */
  queryString = false;

  /** The URL to redirect to, or `null` for 410. */
  getRedirectUrl(captures: Captures = {}): string | null {
    const { args, kwargs } = splitCaptures(captures);
    const query = this.queryString ? this.request.META.get("QUERY_STRING", "") : "";
    const suffix = query && `?${query}`;
    if (this.url) return interpolate(String(this.url), kwargs) + suffix;
    return this.patternName ? reverse(this.patternName, { args, kwargs }) + suffix : null;
  }

  get(request: HttpRequest, captures: Captures = {}): MaybePromise<HttpResponseBase> {
    const url = this.getRedirectUrl(captures);
    if (url) return this.permanent ? new HttpResponsePermanentRedirect(url) : new HttpResponseRedirect(url);
    const response = new HttpResponseGone();
    logResponse(`Gone: ${request.path}`, { request, response });
    return response;
  }

  head(request: HttpRequest, captures: Captures = {}): MaybePromise<HttpResponseBase> {
    return this.get(request, captures);
  }

  post(request: HttpRequest, captures: Captures = {}): MaybePromise<HttpResponseBase> {
    return this.get(request, captures);
  }

  put(request: HttpRequest, captures: Captures = {}): MaybePromise<HttpResponseBase> {
    return this.get(request, captures);
  }

  patch(request: HttpRequest, captures: Captures = {}): MaybePromise<HttpResponseBase> {
    return this.get(request, captures);
  }

  delete(request: HttpRequest, captures: Captures = {}): MaybePromise<HttpResponseBase> {
    return this.get(request, captures);
  }

  override options(request: HttpRequest, captures: Captures = {}): MaybePromise<HttpResponseBase> {
    return this.get(request, captures);
  }
}
