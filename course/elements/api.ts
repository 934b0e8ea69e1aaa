import { LANGUAGES } from "@/runtime/protocol/project";
import { typescriptName } from "../typescript-name";
import { type ElementRule, onlyIn } from "./element";

/** `<Api py="set_cookie" />`: inline code, spelt for the reader's language. */
export const api: ElementRule = {
  attributes: ["py", "ts"],
  expand(element, { py, ts }, page) {
    if (!py) throw page.fault(element, '<Api> needs py="…"');
    if (element.type === "mdxJsxFlowElement")
      throw page.fault(element, "<Api> belongs in a sentence, not on a line of its own");
    const spelling = { python: py, typescript: ts ?? typescriptName(py) };
    return LANGUAGES.map((language) =>
      onlyIn(language, element.type, { type: "inlineCode", value: spelling[language] }),
    );
  },
};
