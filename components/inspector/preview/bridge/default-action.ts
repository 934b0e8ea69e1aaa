import { defineValue } from "./define";

/**
 * Puts `action` in the place of the browser's default action for events of `type`. It runs after the page's own
 * listeners, wherever they stop the event, and not at all if one of them prevented the default.
 */
export function replaceDefaultAction<Type extends keyof WindowEventMap>(
  type: Type,
  action: (event: WindowEventMap[Type]) => void,
): void {
  function watch(event: WindowEventMap[Type]): void {
    const done = new AbortController();
    setTimeout(() => done.abort());
    defineValue(event, "stopImmediatePropagation", () => event.stopPropagation());
    for (const target of event.composedPath()) {
      for (const capture of [true, false]) {
        const atEnd = (seen: Event): void => {
          if (seen !== event || !(event.cancelBubble || (target === window && !capture))) return;
          done.abort();
          if (!event.defaultPrevented) action(event);
        };
        target.addEventListener(type, atEnd, { capture, signal: done.signal });
      }
    }
  }
  addEventListener(type, watch, true);
}
