import { type ReactNode, useMemo, useState } from "react";
import { Ticked } from "@/components/ui/text";
import type { ServerState } from "@/runtime/protocol/state";
import { Choice } from "../parts/choice";
import { counted } from "../parts/format";
import { SectionBar } from "../parts/section";
import { compareShelf, hasChanged, storageShelves } from "../store/server-changes";
import { Outbox } from "./outbox";
import { RowsTable } from "./rows-table";
import { ClearServerButton, WithServerState } from "./server-frame";

/** What is stored beside the tables, with what to say while there is none of it. */
const OTHER_SHELVES = new Map([
  ["Cache", "Nothing is in the cache."],
  ["Files", "No file is stored under `MEDIA_ROOT`."],
  ["Outbox", "No mail has been sent. What your views send lands here, and goes nowhere else."],
]);

export function DatabasePanel(): ReactNode {
  return <WithServerState>{(now, before) => <Shelves now={now} before={before} />}</WithServerState>;
}

function Shelves({ now, before }: { now: ServerState; before: ServerState | null }): ReactNode {
  const [chosen, setChosen] = useState<string | null>(null);
  const shelves = useMemo(() => storageShelves(now), [now]);
  const earlier = useMemo(() => (before ? storageShelves(before) : undefined), [before]);
  const changed = useMemo(() => shelves.filter((shelf) => hasChanged(shelf, earlier)), [shelves, earlier]);
  const shelf = shelves.find(({ name }) => name === chosen) ?? changed[0] ?? shelves[0];
  if (!shelf) return null;
  const rows = compareShelf(shelf, earlier);
  // Django's own tables stay out of the way until they hold something.
  const offered = shelves.filter(
    (each) => each === shelf || each.rowCount > 0 || changed.includes(each) || !/^(auth|django)_/.test(each.name),
  );
  const options = offered.map((each): [string, ReactNode] => [
    each.name,
    <>
      <span className={OTHER_SHELVES.has(each.name) ? "" : "font-mono"}>{each.name}</span>{" "}
      <span className="font-normal tabular-nums">{each.rowCount}</span>
      {changed.includes(each) && <span role="img" aria-label="changed" className="size-1.5 rounded-full bg-accent" />}
    </>,
  ]);

  return (
    <>
      <div className="border-b px-2 py-1.5">
        <Choice label="Tables and other storage" value={shelf.name} options={options} onChange={setChosen} />
      </div>
      <SectionBar
        title={
          shelf.rows.length < shelf.rowCount
            ? `The first ${shelf.rows.length} of ${counted(shelf.rowCount, "row")}`
            : counted(
                shelf.rowCount,
                shelf.name === "Outbox" ? "message" : OTHER_SHELVES.has(shelf.name) ? "item" : "row",
              )
        }
      >
        <ClearServerButton />
      </SectionBar>
      {shelf.name === "Outbox" ? (
        <Outbox mails={now.outbox} rows={rows} />
      ) : (
        (rows.length > 0 || !OTHER_SHELVES.has(shelf.name)) && <RowsTable key={shelf.name} shelf={shelf} rows={rows} />
      )}
      {rows.length === 0 && (
        <p className="px-3 py-2 text-muted">
          <Ticked text={OTHER_SHELVES.get(shelf.name) ?? "This table has no rows."} />
        </p>
      )}
    </>
  );
}
