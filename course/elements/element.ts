import type { Nodes, RootContent } from "mdast";
import type { MdxJsxFlowElement, MdxJsxTextElement } from "mdast-util-mdx-jsx";
import type { Demo } from "@/runtime/checks/schema";
import { LANGUAGE_NAMES, type Language, type Project } from "@/runtime/protocol/project";
import type { ContentError } from "../content-error";
import type { Quote } from "../types";

export type Element = MdxJsxFlowElement | MdxJsxTextElement;
export type Attributes = Record<string, string | undefined>;

/** What an element may read of its page, and what it adds to it. */
export type PageContext = {
  starter: Project;
  /** As written in demos.yaml. */
  written: Record<string, Demo>;
  /** Those that the prose has used so far, in order. */
  demos: Record<string, Demo>;
  quotes: Quote[];
  /** Set inside `<Python>` and `<TypeScript>`. */
  language: Language | null;
  fault(node: Nodes, reason: string): ContentError;
};

export type ElementRule = {
  attributes: string[];
  /** The nodes that stand in the element's place. Without this it stays as it is. */
  expand?(element: Element, attributes: Attributes, page: PageContext): RootContent[];
};

export function isElement(node: Nodes): node is Element {
  return node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement";
}

export function onlyIn(language: Language, type: Element["type"], child: RootContent): Element {
  return { type, name: LANGUAGE_NAMES[language], attributes: [], children: [child] } as Element;
}
