import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { css } from "@codemirror/lang-css";
import { html } from "@codemirror/lang-html";
import { javascript } from "@codemirror/lang-javascript";
import { python } from "@codemirror/lang-python";
import { bracketMatching, HighlightStyle, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers, MatchDecorator, ViewPlugin } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { editorLabel } from "../editor-label";
import { indentOf, type Syntax, syntaxOf } from "../syntax-of";

const templateSyntax = new MatchDecorator({
  regexp: /\{%.*?%\}|\{\{.*?\}\}|\{#.*?#\}/g,
  decoration: ([text]) =>
    Decoration.mark({
      class: text.startsWith("{#") ? "text-code-comment **:text-inherit!" : "text-code-function **:text-inherit!",
    }),
});

const templateTags = ViewPlugin.define(
  (view) => ({
    marks: templateSyntax.createDeco(view),
    update(update) {
      this.marks = templateSyntax.updateDeco(update, this.marks);
    },
  }),
  { decorations: (plugin) => plugin.marks },
);

/** A wrapped line goes on to the right of its own indentation, which in Python carries meaning. */
const hangingIndent = EditorView.decorations.compute(["doc"], ({ doc }) => {
  const lines = Array.from({ length: doc.lines }, (_, index) => {
    const { from, text } = doc.line(index + 1);
    const hang = text.length - text.trimStart().length + 2;
    const style = `padding-left: ${hang + 1}ch; text-indent: -${hang}ch`;
    return Decoration.line({ attributes: { style } }).range(from);
  });
  return Decoration.set(lines);
});

const LANGUAGES: Record<Syntax, () => Extension> = {
  typescript: () => javascript({ typescript: true }),
  javascript,
  json: javascript,
  python,
  template: () => [html(), templateTags],
  css,
  text: () => [],
};

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.bool, tags.null, tags.tagName], color: "var(--code-keyword)" },
  { tag: [tags.string, tags.regexp], color: "var(--code-string)" },
  { tag: [tags.number, tags.attributeName], color: "var(--code-number)" },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName), tags.typeName, tags.className],
    color: "var(--code-function)",
  },
  { tag: tags.comment, color: "var(--code-comment)" },
]);

const theme = EditorView.theme({
  "&": { height: "100%", color: "var(--ink)", fontSize: "13px" },
  // iOS zooms the page in on any smaller text that takes the focus.
  "@supports (-webkit-touch-callout: none)": { "&": { fontSize: "16px" } },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--font-jetbrains-mono), ui-monospace, monospace", lineHeight: "1.615" },
  ".cm-content": { padding: "12px 0", caretColor: "var(--accent)" },
  ".cm-gutters": { background: "var(--page)", color: "var(--muted)", border: "none" },
  ".cm-lineNumbers .cm-gutterElement": { minWidth: "4ch", padding: "0 4px 0 0" },
  ".cm-tooltip": { background: "var(--raised)", border: "1px solid var(--line)" },
});

export function extensionsFor(path: string): Extension {
  return [
    LANGUAGES[syntaxOf(path)](),
    indentUnit.of(" ".repeat(indentOf(path))),
    EditorView.contentAttributes.of({ "aria-label": editorLabel(path), tabindex: "0" }),
    EditorView.lineWrapping,
    hangingIndent,
    keymap.of([...defaultKeymap, ...historyKeymap, indentWithTab]),
    syntaxHighlighting(colours),
    lineNumbers(),
    history(),
    indentOnInput(),
    bracketMatching(),
    theme,
  ];
}
