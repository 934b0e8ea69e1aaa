// biome-ignore-all lint/suspicious/noArrayIndexKey: these lines may repeat, and have no identity but their position
import { Paperclip, X } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "@/components/ui/button";
import { Input } from "@/components/ui/fields";
import type { Upload } from "@/runtime/visitor/types";
import { byteSize } from "../parts/format";

type Row<Other> = [name: string, value: string | Other];

type Props<Other> = { noun: string; rows: Row<Other>[]; onChange(rows: Row<Other>[]): void };

/** Names and values. The last row is always an empty one, so there is no button to add a row. */
export function RowsEditor<Other extends Upload | null = never>({ noun, rows, onChange }: Props<Other>): ReactNode {
  const shown: Row<Other>[] = [...rows, ["", ""]];
  const put = (index: number, row: Row<Other>): void => onChange(rows.toSpliced(index, 1, row));
  return (
    <div className="grid grid-cols-[2fr_3fr_1.75rem] items-center gap-1">
      {shown.map(([name, value], index) => (
        <div key={index} className="contents font-mono">
          <Input
            aria-label={`${noun} ${index + 1} name`}
            placeholder="name"
            value={name}
            onChange={(event) => put(index, [event.target.value, value])}
            className="h-7! w-full"
          />
          {typeof value === "string" || value === null ? (
            <Input
              aria-label={`${noun} ${index + 1} value`}
              placeholder={value === null ? "(left out)" : "value"}
              value={value ?? ""}
              onChange={(event) => put(index, [name, event.target.value])}
              className="h-7! w-full"
            />
          ) : (
            <span className="flex min-w-0 items-center gap-1.5 px-2 text-ink text-xs">
              <Paperclip aria-hidden className="size-3.5 shrink-0 text-muted" />
              <span className="truncate">{value.filename}</span>
              <span className="shrink-0 font-sans text-muted">{byteSize(value.bytes.length)}</span>
            </span>
          )}
          {index < rows.length ? (
            <IconButton
              icon={X}
              label={`Remove ${noun.toLowerCase()} ${index + 1}`}
              onPress={() => onChange(rows.toSpliced(index, 1))}
            />
          ) : (
            <span />
          )}
        </div>
      ))}
    </div>
  );
}
