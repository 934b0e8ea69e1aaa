import { useEffect } from "react";
import type { WorkbenchApi } from "./context";

/** Ctrl or ⌘ with Enter sends; with Shift as well, it checks. */
export function useShortcuts(withSession: WorkbenchApi["withSession"]): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || event.altKey || event.isComposing) return;
      // On a link these keys open a new tab, and a dialog has its own business.
      if (event.target instanceof Element && event.target.closest("a[href], [role=dialog]")) return;
      event.preventDefault();
      event.stopPropagation();
      if (!event.repeat) withSession((session) => (event.shiftKey ? session.check() : session.send()));
    };
    // In the capture phase, because both editors bind these keys too.
    window.addEventListener("keydown", onKeyDown, true);
    return () => window.removeEventListener("keydown", onKeyDown, true);
  }, [withSession]);
}
