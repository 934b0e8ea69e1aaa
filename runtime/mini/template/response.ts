import { type HttpRequest, HttpResponse } from "../http";
import type { HttpResponseBase, ResponseOptions } from "../http/response-base";
import { lackMembers } from "../python/absent-names";
import { Exception } from "../python/errors";
import { isText } from "../python/types";
import type { SafeString } from "../utils/safestring";
import type { LoadedTemplate } from "./loaded-template";
import { getTemplate, selectTemplate } from "./loader";

/** The body of a `TemplateResponse` was asked for before it was rendered. */
export class ContentNotRenderedError extends Exception {}

/** A template's name, a list of names to try, or a loaded template. */
export type TemplateChoice = string | readonly string[] | LoadedTemplate;

type TemplateResponseOptions = ResponseOptions & { using?: string | null };
type PostRenderCallback = (response: HttpResponseBase) => unknown;

/** A response that renders its template as late as possible, without the context processors. */
export class SimpleTemplateResponse extends HttpResponse {
  /** What will be rendered. Decorators and middleware may still change it. */
  templateName: TemplateChoice;
  /** The context that it will be rendered with. Decorators and middleware may still change it. */
  contextData: Record<string, unknown> | null;
  /** The name of the template engine to use. */
  using: string | null;
  protected _request: HttpRequest | null = null;
  readonly #callbacks: PostRenderCallback[] = [];
  #isRendered = false;

  constructor(
    template: TemplateChoice,
    context: object | null = null,
    { using = null, ...options }: TemplateResponseOptions = {},
  ) {
    super("", options);
    this.templateName = template;
    this.contextData = context as Record<string, unknown> | null;
    this.using = using;
  }

  /** Turns `templateName` into a loaded template. */
  resolveTemplate(template: TemplateChoice): LoadedTemplate {
    if (Array.isArray(template)) return selectTemplate(template, { using: this.using });
    return isText(template) ? getTemplate(String(template), { using: this.using }) : (template as LoadedTemplate);
  }

  /** The context to render with. A subclass can add to it here. */
  resolveContext(context: Record<string, unknown> | null): Record<string, unknown> | null {
    return context;
  }

  /** The template's output, rendered anew each time. It does not become the body. */
  get renderedContent(): SafeString {
    return this.resolveTemplate(this.templateName).render(this.resolveContext(this.contextData), this._request);
  }

  /** Whether the body is there yet. */
  get isRendered(): boolean {
    return this.#isRendered;
  }

  /** Runs `callback` once the body is rendered. A response that it returns takes this one's place. */
  addPostRenderCallback(callback: PostRenderCallback): void {
    if (this.#isRendered) callback(this);
    else this.#callbacks.push(callback);
  }

  /** Renders the body, unless that is done already. The framework calls this after the view returns. */
  render(): HttpResponseBase {
    if (this.#isRendered) return this;
    this.content = this.renderedContent;
    return this.#callbacks.reduce<HttpResponseBase>(
      (response, callback) => (callback(response) as HttpResponseBase | null | undefined) ?? response,
      this,
    );
  }

  /** The body as bytes. Reading it before `render()` throws; setting it counts as rendering. */
  override get content(): Uint8Array {
    if (!this.#isRendered) {
      throw new ContentNotRenderedError("The response content must be rendered before it can be accessed.");
    }
    return super.content;
  }

  override set content(content: unknown) {
    super.content = content;
    this.#isRendered = true;
  }
}

/** Like `render()`, but the template is rendered only after the view returns, so its context can still be changed. */
export class TemplateResponse extends SimpleTemplateResponse {
  constructor(
    request: HttpRequest,
    template: TemplateChoice,
    context: object | null = null,
    options: TemplateResponseOptions = {},
  ) {
    super(template, context, options);
    this._request = request;
  }
}

lackMembers(SimpleTemplateResponse, "renderingAttrs");
