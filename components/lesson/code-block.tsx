import type { ReactNode } from "react";
import { highlight } from "./highlight";

type Props = { code: string; language: string; title?: string };

export async function CodeBlock({ code, language, title }: Props): Promise<ReactNode> {
  const lines = await highlight(code, language);
  // A diagram would lose its shape if it wrapped.
  const longLines =
    language === "text" ? "overflow-x-auto" : "wrap-anywhere whitespace-pre-wrap [text-indent:6ch_hanging_each-line]";
  return (
    <figure className="prose-block overflow-hidden rounded-lg border bg-panel">
      {title && <figcaption className="border-b px-4 py-1.5 font-mono text-muted text-xs">{title}</figcaption>}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable from the keyboard */}
      <pre tabIndex={0} className={`px-4 py-3 font-mono text-ink text-sm/5.5 -outline-offset-2 ${longLines}`}>
        <code>{lines.flatMap((line, index) => (index === 0 ? [line] : ["\n", line]))}</code>
      </pre>
    </figure>
  );
}
