import { Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

const KINDS = {
  Trap: { icon: TriangleAlert, box: "border-warn/25 bg-warn-soft", heading: "text-warn" },
  Note: { icon: Info, box: "bg-panel", heading: "text-ink" },
};

type Props = { kind: keyof typeof KINDS; title?: ReactNode; children: ReactNode };

export function Callout({ kind, title, children }: Props): ReactNode {
  const { icon: Icon, box, heading } = KINDS[kind];
  return (
    <div role="note" className={`my-6 rounded-xl border px-4 pt-3.5 pb-px ${box}`}>
      <p className={`-mb-2.5 flex gap-2 font-semibold ${heading}`}>
        <Icon role="img" aria-label={`${kind}:`} className="mt-1.25 size-4 shrink-0" />
        <span>{title ?? kind}</span>
      </p>
      {children}
    </div>
  );
}
