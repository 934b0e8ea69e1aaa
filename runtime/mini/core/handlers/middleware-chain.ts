import { settings } from "../../conf";
import { blameSettings } from "../../conf/apply-settings";
import type { HttpRequest, HttpResponseBase } from "../../http";
import { bridge } from "../../lifecycle/bridge";
import { ImportError } from "../../python/errors";
import { camelCase } from "../../python/strings";
import { typeName } from "../../python/values";
import { untraced } from "../../trace";
import { passOn, runAside } from "../../trace/run-layer";
import { andThen, type MaybePromise, settle } from "../../utils/maybe-promise";
import { importString } from "../../utils/module_loading";
import { ImproperlyConfigured, MiddlewareNotUsed } from "../exceptions";
import { callView, type Installed } from "./call-view";
import { responseForException } from "./exception";
import { requireResponse } from "./response-checks";

export type Handler = (request: HttpRequest) => MaybePromise<HttpResponseBase>;

type Instance = Handler | { call: Handler };
type Factory = ((next: Handler) => Instance) & (new (next: Handler) => Instance);

function importFactory(path: string): Factory {
  try {
    return importString<Factory>(path);
  } catch (error) {
    const isAboutPath = error instanceof ImportError && !bridge.framesOf(error).some(({ learner }) => learner);
    throw isAboutPath ? blameSettings(error, path) : error;
  }
}

const PYTHON_HOOKS = ["request", "view", "exception", "template_response", "response"].map((name) => `process_${name}`);

/** A hook under its Python name would never be called, and nothing would say why. */
function refusePythonSpelling(instance: Instance, path: string): void {
  const hook = PYTHON_HOOKS.find((name) => name in instance);
  if (!hook) return;
  throw Object.assign(new ImproperlyConfigured(`${path} has a method ${hook}, which mini would not call.`), {
    advice: `In TypeScript, Django's \`${hook}\` is spelled \`${camelCase(hook)}\`.`,
    location: bridge.definitionOf(Reflect.get(instance, hook))?.source,
  });
}

function checked(instance: Instance | null | undefined, path: string, factory: Factory): Instance {
  if (typeof instance === "function" || typeof instance?.call === "function") return instance as Instance;
  const error = instance
    ? new TypeError(`'${typeName(instance)}' object is not callable`)
    : new ImproperlyConfigured(`Middleware factory ${path} returned None.`);
  throw Object.assign(error, {
    advice:
      "A middleware is given `getResponse` once, and must return the function that handles each request. A class handles it in a method `call(request)`.",
    location: bridge.definitionOf(factory)?.source,
  });
}

function instantiate(path: string, next: Handler): { instance: Instance; factory: Factory } | null {
  const factory = importFactory(path);
  const isBuiltIn = !bridge.definitionOf(factory);
  const getResponse = untraced<Handler>(isBuiltIn ? (request) => andThen(next(request), requireResponse) : next);
  try {
    const isClass = /^class\b/.test(Function.prototype.toString.call(factory));
    return { instance: checked(isClass ? new factory(getResponse) : factory(getResponse), path, factory), factory };
  } catch (error) {
    if (error instanceof MiddlewareNotUsed) return null;
    throw error;
  }
}

/**
 * The `MIDDLEWARE` setting as one function, with the view at its centre. No exception crosses from one layer to the
 * next: each is turned into a response where it is raised.
 */
export function buildMiddlewareChain(): Handler {
  const installed: Installed[] = [];
  let chain: Handler = (request) =>
    passOn(() =>
      settle(
        () => callView(installed, request),
        (response) => response,
        (error) => responseForException(request, error),
      ),
    );
  for (const path of settings.MIDDLEWARE.toReversed()) {
    const made = instantiate(path, chain);
    if (!made) continue;
    const { instance, factory } = made;
    refusePythonSpelling(instance, path);
    const label = { kind: "middleware", name: path, source: bridge.definitionOf(factory)?.source } as const;
    const handle: Handler = typeof instance === "function" ? instance : (request) => instance.call(request);
    installed.unshift({ path, hooks: instance as Installed["hooks"] });
    chain = (request) =>
      passOn(() =>
        runAside(
          () => label,
          request,
          () => handle(request),
          (error) => responseForException(request, error),
        ),
      );
  }
  return chain;
}
