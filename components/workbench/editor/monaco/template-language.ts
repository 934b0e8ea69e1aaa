import type { languages } from "monaco-editor";
import type { Monaco } from "./load-monaco";

export const TEMPLATE_LANGUAGE = "django-html";

// Django reads its own syntax before any HTML is parsed, so it counts in every state, even in a comment.
const tokenizer: languages.IMonarchLanguage["tokenizer"] = {
  django: [
    [/\{#.*?#\}/, "comment"],
    [/\{%\s*comment\b.*?%\}/, "comment", "@commentTag"],
    [/\{%\s*\w*/, "keyword", "@expression"],
    [/\{\{/, "keyword", "@expression"],
  ],
  root: [
    { include: "@django" },
    [/<!--/, "comment", "@htmlComment"],
    [/(<[/!]?)([\w:-]+)/, ["delimiter", { token: "tag", next: "@attributes" }]],
    [/&#?\w+;/, "number"],
    [/[^<{&]+/, ""],
  ],
  expression: [
    [/%\}|\}\}/, "keyword", "@pop"],
    [/^/, "", "@pop"],
    [/"[^"]*"|'[^']*'/, "string"],
    [/\|\s*\w+/, "attribute.name"],
    [/(?:and|or|not|in|is|as|with|only|reversed|None|True|False)\b/, "keyword"],
    [/\d[\d.]*/, "number"],
    [/[\w.]+/, "variable"],
  ],
  attributes: [
    { include: "@django" },
    [/\/?>/, "delimiter", "@pop"],
    [/"/, "attribute.value", "@doubleQuoted"],
    [/'/, "attribute.value", "@singleQuoted"],
    [/[\w:-]+/, "attribute.name"],
  ],
  doubleQuoted: [{ include: "@django" }, [/"/, "attribute.value", "@pop"], [/./, "attribute.value"]],
  singleQuoted: [{ include: "@django" }, [/'/, "attribute.value", "@pop"], [/./, "attribute.value"]],
  htmlComment: [{ include: "@django" }, [/-->/, "comment", "@pop"], [/./, "comment"]],
  commentTag: [
    [/\{%\s*endcomment\s*%\}/, "comment", "@pop"],
    [/./, "comment"],
  ],
};

export function registerTemplateLanguage({ languages }: Monaco): void {
  const pairs = ["{}", "()", "[]", '""', "''"].map((pair) => ({ open: pair.charAt(0), close: pair.charAt(1) }));
  languages.register({ id: TEMPLATE_LANGUAGE });
  languages.setMonarchTokensProvider(TEMPLATE_LANGUAGE, { tokenizer });
  languages.setLanguageConfiguration(TEMPLATE_LANGUAGE, {
    comments: { blockComment: ["{#", "#}"] },
    surroundingPairs: pairs,
    autoClosingPairs: [],
  });
}
