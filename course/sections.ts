import type { Heading, Nodes } from "mdast";
import { toString as plainText } from "mdast-util-to-string";
import type { Language } from "@/runtime/protocol/project";
import type { Page } from "./types";

/** The part of a page under one heading, as plain text. It is what a search finds. */
export type Section = {
  href: string;
  /** The chapter, or "Reference". */
  place: string;
  title: string;
  /** Empty for the text above a page's first heading. */
  heading: string;
  /** Present only on a page's first section. */
  description: string;
  prose: Record<Language, string>;
  code: string;
};

const ONLY_IN: Record<string, Language | undefined> = { Python: "python", TypeScript: "typescript" };
/** A snippet must not give away an answer. */
const UNSEARCHED = ["Hint", "Predict"];
const SEPARATED = ["paragraph", "tableCell"];

function proseOf(node: Nodes, language: Language): string {
  if (node.type === "text" || node.type === "inlineCode") return node.value;
  if (!("children" in node)) return "";
  const name = ("name" in node && node.name) || "";
  if (UNSEARCHED.includes(name) || (ONLY_IN[name] ?? language) !== language) return "";
  const text = node.children.map((child) => proseOf(child, language)).join("");
  return SEPARATED.includes(node.type) ? `${text} ` : text;
}

/** Samples, and the names in text that `proseOf` leaves out. */
function codeOf(node: Nodes, hidden = false): string[] {
  if (node.type === "code" || (hidden && node.type === "inlineCode")) return [node.value];
  if (!("children" in node)) return [];
  const hides = hidden || ("name" in node && UNSEARCHED.includes(node.name ?? ""));
  return node.children.flatMap((child) => codeOf(child, hides));
}

export function sectionsOf(page: Page, route: string, place: string): Section[] {
  const parts: { heading: Heading | null; nodes: Nodes[] }[] = [{ heading: null, nodes: [] }];
  for (const node of page.tree.children) {
    if (node.type === "heading") parts.push({ heading: node, nodes: [] });
    else parts.at(-1)?.nodes.push(node);
  }
  return parts.map(({ heading, nodes }) => {
    const prose = (language: Language): string =>
      nodes
        .map((node) => proseOf(node, language))
        .join(" ")
        .replace(/\s+/g, " ")
        .trim();
    return {
      href: heading ? `${route}#${(heading.data as { hProperties: { id: string } }).hProperties.id}` : route,
      place,
      title: page.title,
      heading: heading ? proseOf(heading, "python") || plainText(heading) : "",
      description: heading ? "" : page.description,
      prose: { python: prose("python"), typescript: prose("typescript") },
      code: [...new Set(nodes.flatMap((node) => codeOf(node)).flatMap((text) => text.match(/\w{3,}/g) ?? []))].join(
        " ",
      ),
    };
  });
}
