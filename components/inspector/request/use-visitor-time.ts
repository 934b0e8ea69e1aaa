import { useEffect, useReducer } from "react";
import { useInspector, useInspectorState } from "../context";

/** The visitor's time, drawn anew each second and whenever the clock is moved. */
export function useVisitorTime(): number {
  const store = useInspector();
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useInspectorState((state) => state.clockOffsetSeconds);
  useEffect(() => {
    const timer = setInterval(() => {
      store.refreshCookies();
      redraw();
    }, 1000);
    return () => clearInterval(timer);
  }, [store]);
  return store.now();
}
