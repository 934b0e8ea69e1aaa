type AnyFunction = (...args: never[]) => unknown;

function copyIdentity<Wrapper extends AnyFunction>(wrapped: AnyFunction, wrapper: Wrapper): Wrapper {
  Object.defineProperty(wrapper, "name", { value: wrapped.name, configurable: true });
  return Object.assign(wrapper, wrapped, { wrapped });
}

/**
 * Gives a wrapper the name and the attributes of the function that it wraps, so that marks such as `csrfExempt`
 * survive your decorator: `return wraps(view)((request, captures) => …)`.
 */
export function wraps<Wrapped extends AnyFunction>(
  wrapped: Wrapped,
): <Wrapper extends (...args: Parameters<Wrapped>) => unknown>(wrapper: Wrapper) => Wrapper;
/** The same in one call: `return wraps(view, (request, captures) => …)`. */
export function wraps<Wrapped extends AnyFunction, Wrapper extends (...args: Parameters<Wrapped>) => unknown>(
  wrapped: Wrapped,
  wrapper: Wrapper,
): Wrapper;
export function wraps(wrapped: AnyFunction, wrapper?: AnyFunction): unknown {
  return wrapper ? copyIdentity(wrapped, wrapper) : (later: AnyFunction) => copyIdentity(wrapped, later);
}
