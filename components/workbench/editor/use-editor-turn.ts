import { useEffect, useState } from "react";
import { firstTouch } from "../first-touch";
import type { Session } from "../session/session";

/** Python starts within this from the cache. A download takes longer, and the learner may type meanwhile. */
const LONGEST_WAIT_MS = 3000;
const QUIET_MS = 100;

/** Calls `act` once the engine has started and no request is under way. Returns the function that stops waiting. */
function afterEngine({ store, inspector }: Session, act: () => void): () => void {
  const latest = setTimeout(act, LONGEST_WAIT_MS);
  let quiet: ReturnType<typeof setTimeout> | undefined;
  const look = (): void => {
    const { phase } = store.getState().engine;
    clearTimeout(quiet);
    if ((phase === "ready" || phase === "failed") && inspector.getState().pending === 0)
      quiet = setTimeout(act, QUIET_MS);
  };
  const subscriptions = [store.subscribe(look), inspector.subscribe(look)];
  look();
  return () => {
    clearTimeout(latest);
    clearTimeout(quiet);
    for (const unsubscribe of subscriptions) unsubscribe();
  };
}

/**
 * Whether the editor may load. Its script holds up the page for longer than a first request takes, so it lets the
 * engine go first, and beside a text it waits for the page to be touched. A learner who reaches for it waits for neither.
 */
export function useEditorTurn(session: Session): [isTurn: boolean, takeTurn: () => void] {
  const [isTurn, setTurn] = useState(false);

  useEffect(() => {
    if (isTurn) return;
    const wanted = session.spec.freeForm ? Promise.resolve() : firstTouch();
    const waiting = wanted.then(() => afterEngine(session, () => setTurn(true)));
    return () => void waiting.then((stop) => stop());
  }, [session, isTurn]);

  return [isTurn, () => setTurn(true)];
}
