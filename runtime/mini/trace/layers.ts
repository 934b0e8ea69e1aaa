import { bridge } from "../lifecycle/bridge";
import { type LayerLabel, runLayer } from "./run-layer";

export type AnyFunction = (...args: never[]) => unknown;

/** Functions that record themselves, or that the trace should not show. */
const transparent = new WeakSet<object>();
const methodNames = new WeakMap<object, string>();
const tracedClasses = new WeakSet<object>();
const TRACED_METHODS = "setup dispatch get post put patch delete head options trace".split(" ");

/** Marks plumbing, so that calling it through `traced` adds no step. */
export function untraced<Fn extends object>(fn: Fn): Fn {
  transparent.add(fn);
  return fn;
}

function withLayer<Fn extends AnyFunction>(fn: Fn, label: () => LayerLabel): Fn {
  // A proxy, because the name and the attributes of a view, such as `csrfExempt`, must still show.
  return untraced(
    new Proxy(fn, { apply: (_, self, args) => runLayer(label, args[0], () => Reflect.apply(fn, self, args)) }),
  );
}

function labelOf(fn: AnyFunction): LayerLabel {
  const { source, owner, decorator } = bridge.definitionOf(fn) ?? {};
  if (decorator) return { kind: "decorator", name: decorator, source };
  const method = methodNames.get(fn) ?? (owner && `${owner}.${fn.name}`);
  if (method) return { kind: "method", name: method, source };
  const { viewClass } = fn as { viewClass?: AnyFunction };
  if (viewClass) return { kind: "view", name: viewClass.name, source: bridge.definitionOf(viewClass)?.source };
  return { kind: "view", name: fn.name || "<lambda>", source };
}

/** `view`, recording a step when it is called with the request: a view, a method or one of the learner's decorators. */
export function traced<Fn>(view: Fn): Fn {
  if (typeof view !== "function" || transparent.has(view)) return view;
  const fn = view as Fn & AnyFunction;
  return withLayer(fn, () => labelOf(fn));
}

/** The wrapper of one of mini's own decorators, recording a step called `name`, which is Django's name for it. */
export function tracedDecorator<Fn extends AnyFunction>(name: string, wrapper: Fn): Fn {
  return withLayer(wrapper, () => ({ kind: "decorator", name }));
}

/** `method` bound to `instance`, for a decorator to wrap. */
export function tracedBoundMethod<Fn extends AnyFunction>(instance: object, method: Fn): Fn {
  return untraced(traced(method).bind(instance) as Fn);
}

/** Makes `setup`, `dispatch` and the handlers of a class and of its ancestors record steps, through `super` too. */
export function traceViewClass(viewClass: { prototype: object }): void {
  let prototype = viewClass.prototype as Record<string, unknown>;
  for (
    ;
    prototype !== Object.prototype && !tracedClasses.has(prototype);
    prototype = Object.getPrototypeOf(prototype)
  ) {
    tracedClasses.add(prototype);
    for (const name of TRACED_METHODS) {
      const method: unknown = Object.getOwnPropertyDescriptor(prototype, name)?.value;
      if (typeof method !== "function") continue;
      methodNames.set(method, `${prototype.constructor.name}.${name}`);
      prototype[name] = traced(method);
    }
  }
}
