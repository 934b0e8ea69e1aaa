import type { HttpRequest, HttpResponse, HttpResponseBase } from "../http";
import { lackMembers } from "../python/absent-names";
import { ValueError } from "../python/errors";
import type { Captures, ViewFunction } from "../urls";
import { andThen, type MaybePromise } from "./maybe-promise";

/** The rest of the chain, as a middleware is given it. When a view or a middleware inside is `async`, `await` it. */
export type GetResponse = (request: HttpRequest) => HttpResponse;

/** What a hook returns: a response to answer with, or nothing to let the request go on. */
// biome-ignore lint/suspicious/noConfusingVoidType: a hook without a `return` must fit
export type HookResult = MaybePromise<HttpResponseBase | null | undefined | void>;

/** A base for middleware written as a class. Define any of the `process…` methods. */
export class MiddlewareMixin {
  /** Django reads these two to adapt a layer. mini's chain needs no adapting. */
  static syncCapable = true;
  static asyncCapable = true;

  constructor(readonly getResponse: (request: HttpRequest) => MaybePromise<HttpResponseBase>) {
    if (!getResponse) throw new ValueError("get_response must be provided.");
  }

  /** Runs on the way in. Return a response to answer early. */
  processRequest?(request: HttpRequest): HookResult;
  /** Runs once the URL is resolved, just before the view. Return a response to answer in its place. */
  processView?(request: HttpRequest, view: ViewFunction, args: readonly unknown[], kwargs: Captures): HookResult;
  /** Runs when the view throws. Return a response to answer with it. */
  processException?(request: HttpRequest, exception: Error): HookResult;
  /** Runs before a `TemplateResponse` is rendered, and must return one. */
  processTemplateResponse?(request: HttpRequest, response: HttpResponseBase): MaybePromise<HttpResponseBase>;
  /** Runs on the way out, and must return a response. */
  processResponse?(request: HttpRequest, response: HttpResponseBase): MaybePromise<HttpResponseBase>;

  /** Handles one request. It is Python's `__call__`. */
  call(request: HttpRequest): MaybePromise<HttpResponseBase> {
    const response = andThen(this.processRequest?.(request), (early) => early || this.getResponse(request));
    return andThen(response, (made) => (this.processResponse ? this.processResponse(request, made) : made));
  }
}

lackMembers(MiddlewareMixin, "asyncMode");
