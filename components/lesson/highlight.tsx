import type { ReactNode } from "react";
import { type BundledLanguage, bundledLanguages, codeToTokens, type ThemeRegistration } from "shiki";

const SCOPES = {
  "var(--code-keyword)": ["keyword", "storage", "constant.language", "variable.language", "entity.name.tag"],
  "var(--code-string)": ["string", "punctuation.definition.string"],
  "var(--code-number)": ["constant.numeric", "constant.character", "entity.other.attribute-name"],
  "var(--code-function)": [
    "entity.name.function",
    "entity.name.type",
    "entity.other.inherited-class",
    "support.function",
    "support.type",
    "meta.function-call.generic",
  ],
  "var(--code-comment)": ["comment", "punctuation.definition.comment"],
  "var(--ink)": ["keyword.operator", "meta.template.expression", "meta.embedded"],
};

/** Its colours are the site's variables, so that one rendering serves light and dark. */
const THEME: ThemeRegistration = {
  name: "roundtrip",
  fg: "var(--ink)",
  bg: "var(--panel)",
  settings: [
    ...Object.entries(SCOPES).map(([foreground, scope]) => ({ scope, settings: { foreground } })),
    {
      scope: ["keyword.operator.new", "keyword.operator.expression", "keyword.operator.logical.python"],
      settings: { foreground: "var(--code-keyword)" },
    },
  ],
};

function grammarFor(name: string): BundledLanguage | "text" {
  // Twig's grammar colours both the HTML and the tags of a Django template.
  if (name === "html" || name === "django") return "twig";
  return Object.hasOwn(bundledLanguages, name) ? (name as BundledLanguage) : "text";
}

/** One node for each line. `language` is a language's name or a file's extension. Runs at build time only. */
export async function highlight(code: string, language: string): Promise<ReactNode[]> {
  const { tokens } = await codeToTokens(code, { lang: grammarFor(language), theme: THEME, tokenizeTimeLimit: 0 });
  return tokens.map((line) =>
    line.map(({ content, color, offset }) =>
      !color || color === THEME.fg ? (
        content
      ) : (
        <span key={offset} style={{ color }}>
          {content}
        </span>
      ),
    ),
  );
}
