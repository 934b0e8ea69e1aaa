const SIGNS_OF_USE = ["pointermove", "pointerdown", "keydown", "wheel", "scroll", "focusin", "click"];

let touched: Promise<void> | undefined;

/**
 * Resolves once someone has moved, scrolled or pressed anything in this tab. That comes well before they reach for
 * the code, so what waits for it is ready in time and does not hold up a page that is still appearing.
 */
export function firstTouch(): Promise<void> {
  touched ??= new Promise((resolve) => {
    const listening = new AbortController();
    const hear = (): void => {
      listening.abort();
      resolve();
    };
    const options = { capture: true, passive: true, signal: listening.signal };
    for (const type of SIGNS_OF_USE) addEventListener(type, hear, options);
    // The sign may have come before this script did.
    if (navigator.userActivation?.hasBeenActive || document.documentElement.matches(":hover")) hear();
  });
  return touched;
}
