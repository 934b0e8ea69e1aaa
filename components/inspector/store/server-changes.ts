import type { Cell, ServerState } from "@/runtime/protocol/state";

export type Mark = "added" | "changed" | "removed" | null;

export type ComparedRow = { cells: Cell[]; mark: Mark /** The old row, when it changed. */; before: Cell[] | null };

/** Something that the server stores, as a table whose first column tells its rows apart. */
export type Shelf = { name: string; columns: string[]; rows: Cell[][]; rowCount: number };

export function compareRows(now: Cell[][], before: Cell[][] | undefined): ComparedRow[] {
  if (!before) return now.map((cells) => ({ cells, mark: null, before: null }));
  const old = new Map<Cell | undefined, Cell[][]>();
  for (const row of before) old.set(row[0], [...(old.get(row[0]) ?? []), row]);
  const rows = now.map((cells): ComparedRow => {
    const was = old.get(cells[0])?.shift();
    if (!was) return { cells, mark: "added", before: null };
    const same = was.length === cells.length && was.every((cell, index) => cell === cells[index]);
    return same ? { cells, mark: null, before: null } : { cells, mark: "changed", before: was };
  });
  return [...rows, ...[...old.values()].flat().map((cells): ComparedRow => ({ cells, mark: "removed", before: null }))];
}

/** `before` is undefined when there is no earlier reading. A table that gained or lost a column has none either. */
export function compareShelf(shelf: Shelf, before: Shelf[] | undefined): ComparedRow[] {
  const old = before?.find(({ name }) => name === shelf.name);
  if (old?.columns.join() !== shelf.columns.join()) return compareRows(shelf.rows, undefined);
  const rows = compareRows(shelf.rows, old.rows);
  // In a table that is cut short, a row can move into view without being new.
  const wasCut = old.rowCount > old.rows.length;
  return wasCut ? rows.map((row) => (row.mark === "added" ? { ...row, mark: null } : row)) : rows;
}

export function hasChanged(shelf: Shelf, before: Shelf[] | undefined): boolean {
  const old = before?.find(({ name }) => name === shelf.name);
  return (old !== undefined && old.rowCount !== shelf.rowCount) || compareShelf(shelf, before).some(({ mark }) => mark);
}

export function utcTime(time: number | null): string | null {
  return time === null ? null : `${new Date(time).toISOString().slice(0, -5).replace("T", " ")} UTC`;
}

function shelf(name: string, columns: string[], rows: Cell[][]): Shelf {
  return { name, columns, rows, rowCount: rows.length };
}

export function sessionShelf({ sessions }: ServerState): Shelf {
  const rows = sessions.map(({ key, data, expires }) => [key, data, expires]);
  return shelf("Sessions", ["Key", "Data", "Expires"], rows);
}

/** The tables, then the cache, the stored files and the outbox. */
export function storageShelves({ tables, cache, files, outbox }: ServerState): Shelf[] {
  const cached = cache.map(({ key, value, expires }) => [key, value, utcTime(expires) ?? "never"]);
  const stored = files.map(({ path, size }) => [path, size]);
  const sent = outbox.map(({ subject }, index) => [index + 1, subject]);
  return [
    ...tables,
    shelf("Cache", ["Key", "Value", "Expires"], cached),
    shelf("Files", ["Path", "Bytes"], stored),
    shelf("Outbox", ["Number", "Subject"], sent),
  ];
}
