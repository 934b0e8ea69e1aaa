import { ChevronRight } from "lucide-react";
import { type ReactNode, useState } from "react";

type Props = { summary: ReactNode; startsOpen?: boolean; children: ReactNode };

/** Its content is drawn only while it is open. */
export function Disclosure({ summary, startsOpen = false, children }: Props): ReactNode {
  const [open, setOpen] = useState(startsOpen);
  return (
    <div>
      <button
        type="button"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
        className="-ml-0.5 flex min-h-6 items-center gap-0.5 text-left font-sans text-muted text-xs hover:text-ink"
      >
        <ChevronRight aria-hidden className={`size-3.5 shrink-0 transition-transform ${open ? "rotate-90" : ""}`} />
        {summary}
      </button>
      {open && <div className="pb-1 pl-3.5">{children}</div>}
    </div>
  );
}
