import type { ReactNode } from "react";
import { Dialog } from "@/components/ui/dialog";
import { Ticked } from "@/components/ui/text";
import type { PlaygroundTemplate } from "@/course/types";

export type Template = Pick<PlaygroundTemplate, "title" | "description" | "starter">;

type Props = { templates: Template[]; onChoose(template: Template): void; onClose(): void };

export function TemplatesDialog({ templates, onChoose, onClose }: Props): ReactNode {
  return (
    <Dialog title="New project" onClose={onClose}>
      <p className="mb-3">Each comes in both languages. Your other projects stay as they are.</p>
      <ul className="grid gap-2">
        {templates.map((template) => (
          <li key={template.title}>
            <button
              type="button"
              onClick={() => onChoose(template)}
              className="w-full rounded-lg border px-3.5 py-2.5 text-left transition-colors hover:border-accent hover:bg-accent-soft"
            >
              <span className="block font-medium text-ink">{template.title}</span>
              <span className="block text-muted text-sm">
                <Ticked text={template.description} />
              </span>
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
