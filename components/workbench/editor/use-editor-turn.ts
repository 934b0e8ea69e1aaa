import { useEffect, useState } from "react";
import { useStore } from "zustand";
import type { Session } from "../session/session";

/** Python takes longer than this, and the learner may type meanwhile. */
const LONGEST_WAIT_MS = 1500;
const QUIET_MS = 100;

/**
 * Whether the editor may load. Its script holds up the page for longer than a first request takes, so it lets the
 * engine go first, unless the learner reaches for it.
 */
export function useEditorTurn(session: Session): [isTurn: boolean, takeTurn: () => void] {
  const [isTurn, setTurn] = useState(false);
  const settled = useStore(session.store, ({ engine }) => engine.phase === "ready" || engine.phase === "failed");
  const sending = useStore(session.inspector, ({ pending }) => pending > 0);

  useEffect(() => {
    const timer = setTimeout(setTurn, LONGEST_WAIT_MS, true);
    return () => clearTimeout(timer);
  }, []);
  useEffect(() => {
    const timer = settled && !sending ? setTimeout(setTurn, QUIET_MS, true) : undefined;
    return () => clearTimeout(timer);
  }, [settled, sending]);

  return [isTurn, () => setTurn(true)];
}
