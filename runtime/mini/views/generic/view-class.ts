import { ImproperlyConfigured } from "../../core/exceptions";
import { type HttpRequest, HttpResponse, type HttpResponseBase, HttpResponseNotAllowed } from "../../http";
import { refuseIgnoredOverrides } from "../../python/absent-names";
import { AttributeError } from "../../python/errors";
import { equals, repr, tuple } from "../../python/values";
import { traceViewClass } from "../../trace";
import { type Captures, splitCaptures, type ViewFunction } from "../../urls/view-function";
import { logResponse } from "../../utils/log";
import type { MaybePromise } from "../../utils/maybe-promise";

const HTTP_METHODS = ["get", "post", "put", "patch", "delete", "head", "options", "trace"];

/** What `asView` returns: a function view that remembers its class. */
export type ClassView = ViewFunction & { viewClass?: new () => View; viewInitkwargs?: object };

type Members = Record<string, unknown>;

type ViewClass = new () => View;

/** The class, among `viewClass` and its ancestors, that declares each static field. */
function staticOwners(viewClass: ViewClass): Map<string, ViewClass> {
  if (viewClass === View) return new Map();
  const own = Object.keys(viewClass).map((key) => [key, viewClass] as const);
  return new Map([...staticOwners(Object.getPrototypeOf(viewClass)), ...own]);
}

const samples = new WeakMap<ViewClass, Members>();

/** Fields exist only on instances, so one is made to look at, but only when there is no other way to know. */
function sampleOf(viewClass: ViewClass): Members {
  const sample = samples.get(viewClass) ?? (new viewClass() as unknown as Members);
  samples.set(viewClass, sample);
  return sample;
}

/** Lets a view read static fields through `this`, as Python reads class attributes through `self`. The nearest class wins. */
function adoptStaticFields(instance: View): void {
  const members = instance as unknown as Members;
  for (const [key, owner] of staticOwners(instance.constructor as ViewClass)) {
    const isOverridden =
      Object.hasOwn(members, key) && !equals(members[key], sampleOf(Object.getPrototypeOf(owner))[key]);
    if (!isOverridden) members[key] = Reflect.get(owner, key);
  }
}

function isAsyncFunction(method: unknown): boolean {
  const { wrapped } = method as { wrapped?: unknown };
  return wrapped ? isAsyncFunction(wrapped) : (method as object).constructor.name === "AsyncFunction";
}

function checkInitkwargs(viewClass: ViewClass, initkwargs: object): void {
  for (const key of Object.keys(initkwargs)) {
    if (HTTP_METHODS.includes(key)) {
      throw new TypeError(`The method name ${key} is not accepted as a keyword argument to ${viewClass.name}().`);
    }
    if (key in viewClass.prototype || staticOwners(viewClass).has(key) || key in sampleOf(viewClass)) continue;
    throw new TypeError(
      `${viewClass.name}() received an invalid keyword ${repr(key)}. as_view only accepts arguments that are already attributes of the class.`,
    );
  }
}

/**
 * A view as a class. Give it a method for each HTTP method that it answers, such as `get(request, captures)`, and put
 * `MyView.asView()` in the URLconf. Each request gets an instance of its own.
 */
export class View {
  /** The methods that `dispatch` looks for, in lower case. */
  httpMethodNames: readonly string[] = HTTP_METHODS;
  /** The request being answered. `setup` sets it. */
  declare request: HttpRequest;
  /** What the pattern's unnamed groups captured. */
  declare args: readonly unknown[];
  /** What the pattern captured, by name. */
  declare kwargs: Captures;

  constructor(initkwargs: object = {}) {
    Object.assign(this, initkwargs);
  }

  /** Whether the handlers are `async`. They must all be, or none. */
  static get viewIsAsync(): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it is the subclass that is meant
    const { name, prototype } = this;
    const handlers = HTTP_METHODS.filter((method) => method !== "options").map((method) =>
      Reflect.get(prototype, method),
    );
    const kinds = new Set(handlers.filter((handler) => typeof handler === "function").map(isAsyncFunction));
    if (kinds.size > 1) throw new ImproperlyConfigured(`${name} HTTP handlers must either be all sync or all async.`);
    return kinds.has(true);
  }

  /** The function to put in the URLconf. `initkwargs` replace fields of the class, for this one URL. */
  static asView(initkwargs: Record<string, unknown> = {}): ClassView {
    // biome-ignore lint/complexity/noThisInStatic: it is the subclass that is meant
    const viewClass = this as typeof View;
    checkInitkwargs(viewClass, initkwargs);
    // Read for its check alone.
    viewClass.viewIsAsync;
    traceViewClass(viewClass);

    const view: ViewFunction = (request, captures = {}) => {
      const instance = new viewClass(initkwargs);
      refuseIgnoredOverrides(instance);
      adoptStaticFields(instance);
      // A subclass's fields are set after this class's constructor has run, so the arguments are set again.
      Object.assign(instance, initkwargs);
      instance.setup(request, captures);
      if (!("request" in instance)) {
        throw new AttributeError(
          `${viewClass.name} instance has no 'request' attribute. Did you override setup() and forget to call super()?`,
        );
      }
      return instance.dispatch(request, captures);
    };
    // Marks that decorators left on `dispatch`, such as `csrfExempt`, are looked for on this function.
    const { wrapped: _, ...marks } = viewClass.prototype.dispatch as unknown as Members;
    return Object.assign(view, marks, { viewClass, viewInitkwargs: initkwargs });
  }

  /** Runs before `dispatch`, and stores the request and the captures. When you override it, call `super.setup`. */
  setup(request: HttpRequest, captures: Captures = {}): void {
    const members = this as unknown as Members;
    if ("get" in members && !("head" in members)) members.head = members.get;
    const { args, kwargs } = splitCaptures(captures);
    this.request = request;
    this.args = tuple(args);
    this.kwargs = kwargs;
  }

  /** Calls the method that is named after the request's, or `httpMethodNotAllowed` when there is none. */
  dispatch(request: HttpRequest, captures: Captures = {}): MaybePromise<HttpResponseBase> {
    const name = request.method.toLowerCase();
    const isHandled = this.httpMethodNames.includes(name) && name in this;
    const handler = isHandled ? ((this as unknown as Members)[name] as ViewFunction) : this.httpMethodNotAllowed;
    return handler.call(this, request, captures);
  }

  /** Answers 405, and lists the methods that this view has in `Allow`. */
  httpMethodNotAllowed(request: HttpRequest, _captures: Captures = {}): MaybePromise<HttpResponseBase> {
    const response = new HttpResponseNotAllowed(this._allowedMethods());
    logResponse(`Method Not Allowed (${request.method}): ${request.path}`, { request, response });
    return response;
  }

  /** Answers OPTIONS with an empty body, and lists the methods that this view has in `Allow`. */
  options(_request: HttpRequest, _captures: Captures = {}): MaybePromise<HttpResponseBase> {
    const response = new HttpResponse();
    response.set("Allow", this._allowedMethods().join(", "));
    response.set("Content-Length", "0");
    return response;
  }

  /** The methods that this view has, in capitals. */
  _allowedMethods(): string[] {
    return this.httpMethodNames.filter((name) => name in this).map((name) => name.toUpperCase());
  }
}
