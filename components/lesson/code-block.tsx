import type { ReactNode } from "react";
import { highlight } from "./highlight";

type Props = { code: string; language: string; title?: string };

export async function CodeBlock({ code, language, title }: Props): Promise<ReactNode> {
  const lines = await highlight(code, language);
  return (
    <figure className="prose-block overflow-hidden rounded-lg border bg-panel">
      {title && <figcaption className="border-b px-4 py-1.5 font-mono text-muted text-xs">{title}</figcaption>}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable from the keyboard */}
      <pre tabIndex={0} className="overflow-x-auto px-4 py-3 font-mono text-ink text-sm/5.5 -outline-offset-2">
        <code>{lines.flatMap((line, index) => (index === 0 ? [line] : ["\n", line]))}</code>
      </pre>
    </figure>
  );
}
