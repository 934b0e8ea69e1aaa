// biome-ignore-all lint/suspicious/noArrayIndexKey: these lines may repeat, and have no identity but their position
import type { ReactNode } from "react";
import type { Cell } from "@/runtime/protocol/state";
import { Capped } from "../parts/capped";
import { CELL, HEAD_CELL, Scroller } from "../parts/section";
import type { ComparedRow, Shelf } from "../store/server-changes";
import { MARK_FILL, MarkBadge } from "./server-frame";

const CELL_CHARACTERS = 300;
const FIRST_ROWS = 50;

function show(cell: Cell | undefined): ReactNode {
  if (cell === null || cell === undefined) return <i className="text-muted">NULL</i>;
  const text = String(cell);
  return text.length > CELL_CHARACTERS ? `${text.slice(0, CELL_CHARACTERS)}…` : text;
}

export function RowsTable({ shelf, rows }: { shelf: Shelf; rows: ComparedRow[] }): ReactNode {
  const hasMarks = rows.some(({ mark }) => mark);
  // In a long table, what has just changed must not hide behind "show more".
  const ordered =
    rows.length > FIRST_ROWS ? rows.toSorted((one, other) => Number(!one.mark) - Number(!other.mark)) : rows;
  return (
    <Capped items={ordered} step={FIRST_ROWS} noun="rows">
      {(shown) => (
        <Scroller label={`Rows of ${shelf.name}`}>
          <table aria-label={shelf.name} className="w-full border-b font-mono text-xs">
            <thead>
              <tr>
                {hasMarks && (
                  <th className="w-0">
                    <span className="sr-only">Last request</span>
                  </th>
                )}
                {shelf.columns.map((column) => (
                  <th key={column} className={HEAD_CELL}>
                    {column}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {shown.map(({ cells, mark, before }, row) => (
                <tr key={row} className={`border-t text-ink ${mark ? MARK_FILL[mark] : ""}`}>
                  {hasMarks && (
                    <td className={`${CELL} leading-none`}>
                      <MarkBadge mark={mark} />
                    </td>
                  )}
                  {cells.map((cell, column) => (
                    <td key={column} className={CELL}>
                      <div className={`wrap-anywhere w-max max-w-64 ${mark === "removed" ? "line-through" : ""}`}>
                        {before && before[column] !== cell && (
                          <del className="block text-muted">{show(before[column])}</del>
                        )}
                        {show(cell)}
                      </div>
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      )}
    </Capped>
  );
}
