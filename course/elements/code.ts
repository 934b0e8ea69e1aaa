import type { Code } from "mdast";
import { EXTENSION_OF, isTextFile, LANGUAGES, type Language, languageOfPath } from "@/runtime/protocol/project";
import { declarationIn, linesIn } from "../excerpt";
import { typescriptName } from "../typescript-name";
import { type Attributes, type Element, type ElementRule, onlyIn, type PageContext } from "./element";

const BETWEEN_DECLARATIONS: Record<Language, string> = { python: "\n\n\n", typescript: "\n\n" };

function sample(element: Element, path: string, { name, start, end }: Attributes, page: PageContext): Code {
  const file = page.starter.files.filter(isTextFile).find((candidate) => candidate.path === path);
  if (!file) throw page.fault(element, `<Code> names ${path}, which the project does not have`);
  const language = languageOfPath(path);
  const spellings = (text: string): string[] => (language === "typescript" ? [text, typescriptName(text)] : [text]);

  let value = file.text.trimEnd();
  if (name) {
    const declarations = name.split(/[,\s]+/).map((wanted) => {
      const found = spellings(wanted).flatMap((spelling) => declarationIn(file.text, spelling) ?? [])[0];
      if (!found) throw page.fault(element, `${path} declares no "${wanted}" at its top level`);
      return found;
    });
    value = declarations.join(BETWEEN_DECLARATIONS[language ?? "typescript"]);
  }
  if (start) {
    const spelt = (text: string): string => spellings(text).find((spelling) => value.includes(spelling)) ?? text;
    const lines = linesIn(value, spelt(start), end && spelt(end));
    if (!lines) throw page.fault(element, `${path} has no line with "${start}"${end ? ` followed by "${end}"` : ""}`);
    value = lines;
  }
  return { type: "code", lang: language ?? path.split(".").pop(), value, data: { title: path } as Code["data"] };
}

/** `<Code file="views" name="hello" />`: a sample cut from the project that the page runs, in each language. */
export const code: ElementRule = {
  attributes: ["file", "name", "start", "end"],
  expand(element, attributes, page) {
    const { file } = attributes;
    if (!file) throw page.fault(element, '<Code> needs file="…"');
    if (element.type !== "mdxJsxFlowElement") throw page.fault(element, "<Code> needs a line of its own");
    if (/\.\w+$/.test(file)) return [sample(element, file, attributes, page)];
    const inLanguage = (language: Language): Code => sample(element, file + EXTENSION_OF[language], attributes, page);
    if (page.language) return [inLanguage(page.language)];
    return LANGUAGES.map((language) => onlyIn(language, element.type, inLanguage(language)));
  },
};
