import { ArrowRight, FlaskConical, UserRound } from "lucide-react";
import type { ReactNode } from "react";
import { Ticked } from "@/components/ui/text";
import { useInspector, useInspectorState } from "../context";
import { RequestSummary } from "../parts/request-summary";
import { chainOf } from "../store/history";
import type { Entry } from "../store/state";

const NOTE =
  "flex shrink-0 items-center gap-1.5 border-b px-3 py-1 text-muted text-xs [&>svg]:size-3.5 [&>svg]:shrink-0";

/** Where an exchange came from, when that is not simply the request bar: a redirect, a check or another visitor. */
export function Provenance({ entry }: { entry: Entry }): ReactNode {
  const store = useInspector();
  const entries = useInspectorState((state) => state.entries);
  const visitor = useInspectorState((state) => state.visitor);
  const chain = chainOf(entries, entry);
  return (
    <>
      {entry.check !== null && (
        <p className={NOTE}>
          <FlaskConical aria-hidden />
          <span>
            Sent with a jar of its own by the check “<Ticked text={entry.check} />”
          </span>
        </p>
      )}
      {entry.check === null && entry.sent.visitor !== visitor && (
        <p className={NOTE}>
          <UserRound aria-hidden /> Sent by the visitor “{entry.sent.visitor}”
        </p>
      )}
      {chain.length > 1 && (
        <ol
          aria-label="Redirect chain"
          className="relative flex shrink-0 items-center overflow-x-auto border-b px-1.5 py-1"
        >
          {chain.map((hop, index) => (
            <li key={hop.sent.id} className="flex min-w-28 items-center">
              {index > 0 && <ArrowRight aria-hidden className="mx-0.5 size-3.5 shrink-0 text-muted" />}
              <button
                type="button"
                aria-current={hop === entry ? "step" : undefined}
                onClick={() => store.select(hop.sent.id)}
                className="flex h-7 min-w-0 items-center gap-1.5 rounded-md border border-transparent px-1.5 -outline-offset-2 hover:bg-sunken aria-[current]:border-line-strong/60"
              >
                <RequestSummary entry={hop} />
              </button>
            </li>
          ))}
        </ol>
      )}
    </>
  );
}
