import type { Nodes, RootContent } from "mdast";
import type { Language } from "@/runtime/protocol/project";

export type ElementNode = {
  type: "mdxJsxFlowElement" | "mdxJsxTextElement";
  name: string | null;
  attributes: { name?: string; value?: unknown }[];
  children: ProseNode[];
};

export type ProseNode = Exclude<Nodes | RootContent, { type: ElementNode["type"] }> | ElementNode;

export const LANGUAGE_ELEMENTS: Record<string, Language | undefined> = { Python: "python", TypeScript: "typescript" };

const BLOCK_ELEMENTS = ["Hint", "Predict", "Trap", "Note", "Exercise"];

export function isElement(node: ProseNode): node is ElementNode {
  return node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement";
}

export function attribute(node: ElementNode, name: string): string | undefined {
  const value = node.attributes.find((candidate) => candidate.name === name)?.value;
  return typeof value === "string" ? value : undefined;
}

function holdsBlock(node: ProseNode): boolean {
  return isElement(node) && (BLOCK_ELEMENTS.includes(node.name ?? "") || node.children.some(holdsBlock));
}

/** MDX reads `<Hint>text</Hint>` on one line as part of a paragraph. This lifts such elements out as blocks. */
export function asBlocks(inline: ProseNode[]): ProseNode[] {
  const blocks: ProseNode[] = [];
  let run: ProseNode[] = [];
  const endRun = (): void => {
    const blank = run.every((node) => node.type === "text" && node.value.trim() === "");
    if (!blank) blocks.push({ type: "paragraph", children: run } as ProseNode);
    run = [];
  };
  for (const node of inline) {
    if (isElement(node) && holdsBlock(node)) {
      endRun();
      blocks.push({ ...node, type: "mdxJsxFlowElement", children: asBlocks(node.children) });
    } else run.push(node);
  }
  endRun();
  return blocks;
}

export function liftBlocks(nodes: ProseNode[]): ProseNode[] {
  return nodes.flatMap((node) => (node.type === "paragraph" ? asBlocks(node.children) : node));
}

/** The hints that the Hint button gives a reader of `language`, in order. One with a title stays in the task. */
export function findHints(nodes: ProseNode[], language: Language): ElementNode[] {
  return liftBlocks(nodes)
    .filter(isElement)
    .flatMap((node) => {
      if (node.name === "Hint") return attribute(node, "title") ? [] : node;
      return (LANGUAGE_ELEMENTS[node.name ?? ""] ?? language) === language ? findHints(node.children, language) : [];
    });
}
