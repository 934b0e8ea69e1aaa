import { escapeText } from "../../utils/html/escape";

/** Markup, as opposed to text that must be escaped. */
class Markup {
  constructor(readonly source: string) {}
}

type Content = Markup | string | number | false | null | undefined | Content[];

function render(content: Content): string {
  if (Array.isArray(content)) return content.map(render).join("");
  if (content instanceof Markup) return content.source;
  return content || content === 0 ? escapeText(String(content)) : "";
}

/** A tag for template literals that escapes whatever is put into them. */
export function html(pieces: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(pieces.map((piece, index) => piece + render(contents[index])).join(""));
}

const STYLE = new Markup(`
    :root { color-scheme: light dark; --ink: #1c2024; --soft: #565e68; --line: #dcdfe4; --paper: #fff; --tint: #f5f6f8; --alert: #b3261e; --wash: #fdf0ee; }
    @media (prefers-color-scheme: dark) { :root { --ink: #e8eaed; --soft: #a4abb5; --line: #363b43; --paper: #16181c; --tint: #1f2228; --alert: #ff9d94; --wash: #33201f; } }
    body { margin: 0; font: 15px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper); overflow-wrap: anywhere; }
    header, section, footer { padding: 16px 24px; border-bottom: 1px solid var(--line); }
    header { background: var(--wash); }
    footer { border: 0; color: var(--soft); font-size: 13px; }
    h1 { margin: 0; font-size: 22px; color: var(--alert); }
    h2 { margin: 0 0 8px; font-size: 16px; }
    h3 { margin: 14px 0 4px; font-size: 14px; }
    p { margin: 6px 0; white-space: pre-line; }
    small, th, summary { color: var(--soft); font-weight: 400; }
    code, pre, td { font: 13px/1.6 ui-monospace, monospace; }
    pre { margin: 0; padding: 6px 0; background: var(--tint); border-radius: 6px; overflow-x: auto; }
    pre span, pre mark { display: block; padding: 0 12px; }
    mark { color: inherit; background: var(--wash); box-shadow: inset 3px 0 var(--alert); font-weight: 600; }
    th { padding-right: 16px; text-align: left; vertical-align: top; font-size: 13px; overflow-wrap: normal; }
    details { margin-top: 10px; }
    summary { cursor: pointer; }`);

/** A whole page in the look that mini's own error pages share. */
export function page(title: string, body: Content): string {
  return html`<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="robots" content="noindex">
  <title>${title}</title>
  <style>${STYLE}
  </style>
</head>
<body>
${body}
</body>
</html>
`.source;
}

export function table(rows: [name: string, value: string][]): Markup {
  return html`<table>${rows.map(([name, value]) => html`\n  <tr><th>${name}</th><td>${value}</td></tr>`)}\n</table>`;
}
