import type { ReactNode } from "react";
import { Badge } from "@/components/ui/feedback";
import { Ticked } from "@/components/ui/text";
import type { ServerState } from "@/runtime/protocol/state";
import { useInspectorState } from "../context";
import { Capped } from "../parts/capped";
import { timeSpan } from "../parts/format";
import { SectionBar } from "../parts/section";
import { useVisitorTime } from "../request/use-visitor-time";
import { type ComparedRow, compareRows, sessionShelf, utcTime } from "../store/server-changes";
import { readSignedPayload } from "../store/signed-payload";
import { ClearServerButton, MARK_FILL, MarkBadge, WithServerState } from "./server-frame";

export function SessionsPanel(): ReactNode {
  return <WithServerState>{(now, before) => <Sessions now={now} before={before} />}</WithServerState>;
}

function Sessions({ now, before }: { now: ServerState; before: ServerState | null }): ReactNode {
  const cookies = useInspectorState((state) => state.cookies);
  const time = useVisitorTime();
  const isMine = ({ cells: [key] }: ComparedRow): boolean =>
    cookies.some(({ name, value }) => name === now.sessionCookieName && value === key);
  const rows = compareRows(sessionShelf(now).rows, before ? sessionShelf(before).rows : undefined);
  const cookie = cookies.find(({ name }) => name === now.sessionCookieName);
  const inCookie = cookie && now.sessionEngine === "signed_cookies" ? readSignedPayload(cookie.value) : null;
  const empty =
    now.sessionEngine === "signed_cookies"
      ? `The server stores nothing: each visitor's whole session travels in their \`${now.sessionCookieName}\` cookie.`
      : "No session is stored. One appears when a view writes to `request.session`.";
  return (
    <>
      <SectionBar
        title={
          <>
            Session engine <span className="font-medium font-mono text-ink">{now.sessionEngine}</span>
          </>
        }
      >
        <ClearServerButton />
      </SectionBar>
      {rows.length === 0 && (
        <p className="px-3 text-muted">
          <Ticked text={empty} />
        </p>
      )}
      {inCookie !== null && (
        <ul aria-label="Sessions in cookies" className="mt-2">
          <Session
            row={{ cells: ["read from the cookie", inCookie, null], mark: null, before: null }}
            mine
            time={time}
          />
        </ul>
      )}
      <Capped
        items={rows.toSorted((one, other) => Number(isMine(other)) - Number(isMine(one)))}
        step={30}
        noun="sessions"
      >
        {(shown) => (
          <ul aria-label="Stored sessions">
            {shown.map((row) => (
              <Session key={row.cells[0]} row={row} mine={isMine(row)} time={time} />
            ))}
          </ul>
        )}
      </Capped>
    </>
  );
}

function Session({
  row: { cells, mark, before },
  mine,
  time,
}: {
  row: ComparedRow;
  mine: boolean;
  time: number;
}): ReactNode {
  const [key, data, expires] = cells;
  const left = typeof expires === "number" ? (expires - time) / 1000 : null;
  return (
    <li className={`wrap-anywhere grid gap-1 border-t px-3 py-2 text-xs last:border-b ${mark ? MARK_FILL[mark] : ""}`}>
      <p className="flex flex-wrap items-center gap-x-2 gap-y-0.5">
        <span className="font-mono text-muted">{key}</span> {mine && <Badge tone="accent">this visitor</Badge>}{" "}
        <MarkBadge mark={mark} />
      </p>
      {before && before[1] !== data && <del className="font-mono text-muted">{String(before[1]).slice(0, 5000)}</del>}
      <p className="font-mono text-ink">{String(data).slice(0, 5000)}</p>
      {left !== null && (
        <p className={left > 0 ? "text-muted" : "font-medium text-warn"}>
          {left > 0 ? `Expires in ${timeSpan(left)}` : `Expired ${timeSpan(left)} ago`}, at {utcTime(Number(expires))}
        </p>
      )}
    </li>
  );
}
