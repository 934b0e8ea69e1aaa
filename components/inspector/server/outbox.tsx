import type { ReactNode } from "react";
import type { Mail } from "@/runtime/protocol/state";
import type { Shown } from "@/runtime/protocol/trace";
import { PlainText } from "../exchange/body-view";
import { Capped } from "../parts/capped";
import { Pairs } from "../parts/pairs";
import type { ComparedRow } from "../store/server-changes";
import { MARK_FILL, MarkBadge } from "./server-frame";

function headersOf({ from, to, cc, bcc, replyTo, headers }: Mail): Shown[] {
  const lists = Object.entries({ To: to, Cc: cc, Bcc: bcc, "Reply-To": replyTo }).filter(([, list]) => list.length > 0);
  return [["From", from], ...lists.map(([name, list]): Shown => [name, list.join(", ")]), ...headers];
}

/** The newest mail first. `rows` holds the mark of each. */
export function Outbox({ mails, rows }: { mails: Mail[]; rows: ComparedRow[] }): ReactNode {
  const numbered = mails.map((mail, number) => ({ mail, number, mark: rows[number]?.mark ?? null }));
  return (
    <Capped items={numbered.toReversed()} step={20} noun="messages">
      {(shown) => (
        <ul aria-label="Outbox">
          {shown.map(({ mail, number, mark }) => (
            <li key={number} className={`border-t py-2 last:border-b ${mark ? MARK_FILL[mark] : ""}`}>
              <div className="grid gap-1 px-3 pb-2">
                <p className="wrap-anywhere font-semibold text-ink">
                  {mail.subject} <MarkBadge mark={mark} />
                </p>
                <Pairs pairs={headersOf(mail)} />
              </div>
              <PlainText text={mail.body} />
            </li>
          ))}
        </ul>
      )}
    </Capped>
  );
}
