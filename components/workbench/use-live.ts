import { startTransition, useCallback, useEffect, useRef, useState } from "react";
import { currentLanguage, useLanguage } from "@/components/site/preferences";
import type { Live, WorkbenchApi } from "./context";
import { firstTouch } from "./first-touch";
import type { Session } from "./session/session";
import type { View, WorkbenchSpec } from "./spec";
import { WIDE_SCREEN } from "./wide-screen";

type Loading = Pick<WorkbenchApi, "live" | "withSession"> & { failed: boolean };

/** Kept, so that the next lesson's workbench appears without a wait. */
let loadedParts: Live["parts"] | null = null;

/** Resolves when the workbench is on screen, or may be soon. */
async function untilWanted(hasProse: boolean): Promise<void> {
  const wide = matchMedia(WIDE_SCREEN);
  if (loadedParts || !hasProse || wide.matches) return;
  await Promise.race([firstTouch(), new Promise((widen) => wide.addEventListener("change", widen, { once: true }))]);
}

/** Null when the download fails. */
async function partsOrNull(hasProse: boolean): Promise<Live["parts"] | null> {
  await untilWanted(hasProse);
  if (loadedParts) return loadedParts;
  // The engine starts in a process of its own while the rest arrives. `live` reports a download that fails.
  import("./session/browser-pool").then(({ warmEngine }) => warmEngine(currentLanguage())).catch(() => {});
  // React Aria asks this as its script runs. The first answer is slow, and here it comes during the download.
  setTimeout(() => Intl.DateTimeFormat.supportedLocalesOf("en"));
  loadedParts ??= await import("./live").catch(() => null);
  return loadedParts;
}

/** Loads the workbench's script, and keeps one session open for this page and the chosen language. */
export function useLive(spec: WorkbenchSpec, hasProse: boolean, showView: (view: View) => void): Loading {
  const language = useLanguage();
  const [parts, setParts] = useState(loadedParts);
  const [live, setLive] = useState<Live | null>(null);
  const [failed, setFailed] = useState(false);
  const current = useRef<Session | null>(null);
  const isDrawn = useRef(false);
  const waiting = useRef<((session: Session) => unknown)[]>([]);

  // Begun with the first render, the download goes on while the rest of the page hydrates.
  const [arriving] = useState(() => (typeof window === "undefined" ? null : partsOrNull(hasProse)));

  useEffect(() => {
    void arriving?.then((module) => (module ? setParts(() => module) : setFailed(true)));
  }, [arriving]);

  useEffect(() => {
    if (!parts) return;
    const session = parts.openSession(spec, language, showView);
    current.current = session;
    // The first drawing is long, and as a transition it lets the reader scroll meanwhile. A closed session goes at once.
    const draw = (): void => setLive({ parts, session });
    if (isDrawn.current) draw();
    else startTransition(draw);
    isDrawn.current = true;
    for (const action of waiting.current.splice(0)) action(session);
    return () => {
      current.current = null;
      session.close();
    };
  }, [parts, spec, language, showView]);

  const withSession = useCallback<WorkbenchApi["withSession"]>((action) => {
    if (current.current) action(current.current);
    else waiting.current.push(action);
  }, []);

  return { live, withSession, failed };
}
