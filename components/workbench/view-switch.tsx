import { ArrowLeftRight, BookOpen, CodeXml } from "lucide-react";
import type { ReactNode } from "react";
import type { View } from "./spec";

const VIEWS = [
  { view: "lesson", name: "Lesson", Icon: BookOpen },
  { view: "code", name: "Code", Icon: CodeXml },
  { view: "result", name: "Result", Icon: ArrowLeftRight },
] as const;

type Props = { current: View; hasProse: boolean; onChange(view: View): void };

export function ViewSwitch({ current, hasProse, onChange }: Props): ReactNode {
  return (
    <nav aria-label="Views" className="needs-script flex split:hidden shrink-0 gap-1 border-t bg-panel p-1.5">
      {VIEWS.slice(hasProse ? 0 : 1).map(({ view, name, Icon }) => (
        <button
          key={view}
          type="button"
          aria-pressed={view === current}
          onClick={() => onChange(view)}
          className="flex h-10 flex-1 items-center justify-center gap-2 rounded-lg font-medium text-md text-muted aria-pressed:bg-accent-soft aria-pressed:text-accent"
        >
          <Icon aria-hidden className="size-4" /> {name}
        </button>
      ))}
    </nav>
  );
}
