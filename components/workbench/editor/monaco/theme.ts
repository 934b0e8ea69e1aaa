import { currentTheme, watchPreferences } from "@/components/site/preferences";
import type { Monaco } from "./load-monaco";

export const THEME_NAME = "roundtrip";

const TOKENS = {
  ink: ["", "delimiter", "identifier"],
  "code-keyword": ["keyword", "tag", "metatag"],
  "code-string": ["string", "regexp", "attribute.value"],
  "code-number": ["number", "attribute.name", "attribute.value.number", "attribute.value.unit"],
  "code-function": ["type", "variable"],
  "code-comment": ["comment"],
};

const PARTS = {
  page: ["editor.background"],
  ink: ["editor.foreground", "editorLineNumber.activeForeground", "editorSuggestWidget.selectedForeground"],
  muted: ["editorLineNumber.foreground", "editorLineNumber.dimmedForeground"],
  panel: ["editor.lineHighlightBackground", "editor.lineHighlightBorder"],
  raised: ["editorWidget.background", "editorHoverWidget.background", "editorSuggestWidget.background"],
  line: ["editorWidget.border", "editorHoverWidget.border", "editorIndentGuide.background1"],
  accent: ["editorCursor.foreground", "focusBorder", "list.highlightForeground", "list.focusHighlightForeground"],
  "accent-soft": ["editorSuggestWidget.selectedBackground"],
  body: ["editorSuggestWidget.selectedIconForeground"],
  bad: ["editorError.foreground"],
  warn: ["editorWarning.foreground"],
};

/** Monaco takes only hex colours, so the site's variables are resolved through an element. */
function hexOf(variable: string): string {
  const probe = document.body.appendChild(document.createElement("span"));
  probe.style.color = `var(--${variable})`;
  const channels = getComputedStyle(probe).color.match(/\d+/g) ?? [];
  probe.remove();
  return `#${channels.map((channel) => Number(channel).toString(16).padStart(2, "0")).join("")}`;
}

function resolve(groups: Record<string, string[]>): [name: string, colour: string][] {
  return Object.entries(groups).flatMap(([variable, names]) => {
    const colour = hexOf(variable);
    return names.map((name): [string, string] => [name, colour]);
  });
}

export function followSiteTheme(monaco: Monaco): void {
  const apply = (): void => {
    monaco.editor.defineTheme(THEME_NAME, {
      base: currentTheme() === "dark" ? "vs-dark" : "vs",
      inherit: false,
      rules: resolve(TOKENS).map(([token, foreground]) => ({ token, foreground })),
      colors: { ...Object.fromEntries(resolve(PARTS)), "editor.selectionBackground": `${hexOf("accent")}38` },
    });
    monaco.editor.setTheme(THEME_NAME);
  };
  apply();
  watchPreferences(apply);
}
