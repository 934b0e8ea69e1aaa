import { wraps } from "../functools";
import { ValueError } from "../python/errors";
import { checkOptions } from "../python/options";
import { str, typeName } from "../python/values";
import { traced, tracedBoundMethod, untraced } from "../trace";
import { viewPath } from "../urls/view-function";

type AnyFunction = (...args: never[]) => unknown;
type AnyClass = abstract new (...args: never[]) => unknown;

/** A function that takes a view and returns another. */
export type ViewDecorator = (view: never) => AnyFunction;

function decorateMethod(decorators: readonly ViewDecorator[], method: AnyFunction): AnyFunction {
  // The first in the list is the outermost, so it is the first to see the request.
  const decorate = (view: AnyFunction) => decorators.reduceRight((inner, decorator) => decorator(inner as never), view);

  // A decorator expects a plain function, so it is applied anew at each call, to the method of that one instance.
  function replacement(this: object, ...args: never[]): unknown {
    return traced(decorate(untraced(wraps(method)(tracedBoundMethod(this, method)))))(...args);
  }

  // Some decorators only leave a mark on the function, as `csrfExempt` does. A stand-in collects those.
  for (const decorator of decorators.toReversed()) Object.assign(replacement, decorator((() => {}) as never));
  return untraced(wraps(method)(replacement));
}

function decorateClass(decorators: readonly ViewDecorator[], target: AnyClass, name: string): void {
  const described = `<class '${viewPath(target)}'>`;
  if (!(name in target.prototype)) {
    throw new ValueError(
      `The keyword argument \`name\` must be the name of a method of the decorated class: ${described}. Got '${name}' instead.`,
    );
  }
  const method: unknown = target.prototype[name];
  if (typeof method !== "function") {
    throw new TypeError(`Cannot decorate '${name}' as it isn't a callable attribute of ${described} (${str(method)}).`);
  }
  const value = decorateMethod(decorators, method as AnyFunction);
  Object.defineProperty(target.prototype, name, { value, writable: true, configurable: true });
}

/**
 * Lets a decorator for function views work on a class. On a method: `@methodDecorator(loginRequired)`. On the class,
 * name the method: `@methodDecorator(loginRequired, { name: "dispatch" })`. An array applies several, outermost first.
 */
export function methodDecorator(
  decorator: ViewDecorator | readonly ViewDecorator[],
  options: { name?: string } = {},
): <Target extends AnyFunction | AnyClass>(target: Target, context?: DecoratorContext) => Target {
  checkOptions("method_decorator", options, ["name"]);
  const decorators = [decorator].flat();
  return <Target extends AnyFunction | AnyClass>(target: Target, context?: DecoratorContext) => {
    for (const one of [...decorators, target]) {
      if (typeof one !== "function") throw new TypeError(`'${typeName(one)}' object is not callable`);
    }
    const isClass = context ? context.kind === "class" : /^class\b/.test(Function.prototype.toString.call(target));
    if (!isClass) return decorateMethod(decorators, target as AnyFunction) as Target;
    decorateClass(decorators, target as AnyClass, options.name ?? "");
    return target;
  };
}
