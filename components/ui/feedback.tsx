import { CircleAlert, CircleCheck, Info, LoaderCircle, type LucideIcon, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

export type Tone = "neutral" | "accent" | "good" | "warn" | "bad";

const TONES: Record<Tone, { text: string; fill: string; icon: LucideIcon }> = {
  neutral: { text: "text-muted", fill: "bg-sunken", icon: Info },
  accent: { text: "text-accent", fill: "bg-accent-soft", icon: Info },
  good: { text: "text-good", fill: "bg-good-soft", icon: CircleCheck },
  warn: { text: "text-warn", fill: "bg-warn-soft", icon: TriangleAlert },
  bad: { text: "text-bad", fill: "bg-bad-soft", icon: CircleAlert },
};

type Toned = { tone?: Tone; className?: string; children: ReactNode };

export function Badge({ tone = "neutral", className = "", children }: Toned): ReactNode {
  const { text, fill } = TONES[tone];
  return (
    <span
      className={`inline-flex h-5 shrink-0 items-center gap-1 whitespace-nowrap rounded px-1.5 font-medium text-xs [&_svg]:size-3 ${text} ${fill} ${className}`}
    >
      {children}
    </span>
  );
}

type NoticeProps = Toned & { actions?: ReactNode; role?: "alert" | "status" };

export function Notice({ tone = "neutral", className = "", actions, role, children }: NoticeProps): ReactNode {
  const { text, fill, icon: Icon } = TONES[tone];
  return (
    <div role={role} className={`flex items-start gap-2.5 px-3 py-2 text-ink text-sm ${fill} ${className}`}>
      <Icon aria-hidden className={`mt-1.5 size-4 shrink-0 ${text}`} />
      <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-3 gap-y-1">
        <div className="wrap-anywhere min-w-0 flex-1 basis-56 py-1">{children}</div>
        {actions && <div className="flex flex-wrap gap-1.5">{actions}</div>}
      </div>
    </div>
  );
}

type EmptyStateProps = { icon: LucideIcon; title: string; children?: ReactNode };

export function EmptyState({ icon: Icon, title, children }: EmptyStateProps): ReactNode {
  return (
    <div className="flex h-full min-h-32 flex-col items-center justify-center gap-1 p-6 text-center text-sm">
      <Icon aria-hidden className="mb-1 size-5 text-muted" />
      <p className="font-medium text-ink">{title}</p>
      {children && <div className="max-w-sm text-muted">{children}</div>}
    </div>
  );
}

/** Decoration only: the text beside it must say what is being waited for. */
export function Spinner(): ReactNode {
  return <LoaderCircle aria-hidden className="size-4 shrink-0 animate-spin" />;
}
