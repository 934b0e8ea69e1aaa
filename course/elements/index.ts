import type { Nodes, Parents, RootContent } from "mdast";
import { LANGUAGE_NAMES, LANGUAGES } from "@/runtime/protocol/project";
import { api } from "./api";
import { code } from "./code";
import { predict, send } from "./demos";
import { type Attributes, type Element, type ElementRule, isElement, type PageContext } from "./element";
import { checkFence } from "./fence";

const RULES = new Map<string, ElementRule>([
  ["Api", api],
  ["Code", code],
  ["Send", send],
  ["Predict", predict],
  ["Python", { attributes: [] }],
  ["TypeScript", { attributes: [] }],
  ["Note", { attributes: ["title"] }],
  ["Trap", { attributes: ["title"] }],
  ["Exercise", { attributes: [] }],
  ["Hint", { attributes: ["title"] }],
]);

const BLOCKS = new Set(["Predict", "Note", "Trap", "Exercise", "Hint"]);

function attributesOf(element: Element, rule: ElementRule, page: PageContext): Attributes {
  const attributes: Attributes = {};
  for (const attribute of element.attributes) {
    if (attribute.type !== "mdxJsxAttribute" || typeof attribute.value !== "string") {
      throw page.fault(element, `the attributes of <${element.name}> must be quoted text`);
    }
    if (!rule.attributes.includes(attribute.name)) {
      const known = rule.attributes.join(", ") || "none";
      throw page.fault(element, `<${element.name}> has no attribute "${attribute.name}" (it has: ${known})`);
    }
    attributes[attribute.name] = attribute.value;
  }
  return attributes;
}

/** MDX reads `<Hint>One line.</Hint>` as part of a paragraph. Its author meant a block. */
function liftBlocks(node: RootContent): RootContent[] {
  if (node.type !== "paragraph") return [node];
  const parts = node.children.filter((child) => child.type !== "text" || child.value.trim());
  if (!parts.every((part) => isElement(part) && BLOCKS.has(part.name ?? ""))) return [node];
  return (parts as Element[]).map((part) => ({
    ...part,
    type: "mdxJsxFlowElement",
    children: [{ type: "paragraph", children: part.children }],
  })) as RootContent[];
}

function expand(node: RootContent, parent: Nodes, page: PageContext): RootContent[] {
  if (node.type === "yaml") return [];
  if (node.type === "code") checkFence(node, page);
  if (node.type === "heading" && node.depth === 1)
    throw page.fault(node, "the title is the page's only first-level heading");
  if (node.type === "mdxjsEsm" || node.type === "mdxFlowExpression" || node.type === "mdxTextExpression") {
    throw page.fault(node, "a page holds no imports or expressions; put braces in backticks, or write \\{");
  }
  if (!isElement(node)) return ["children" in node ? expandElements(node, page) : node];

  const name = node.name ?? "";
  const rule = RULES.get(name);
  if (!rule) throw page.fault(node, `there is no element <${name}> (there are: ${[...RULES.keys()].join(", ")})`);
  if (BLOCKS.has(name) && node.type !== "mdxJsxFlowElement")
    throw page.fault(node, `<${name}> needs blank lines around it`);
  if (name === "Hint" && !(isElement(parent) && parent.name === "Exercise")) {
    throw page.fault(node, "<Hint> belongs directly inside <Exercise>");
  }
  const language = LANGUAGES.find((candidate) => LANGUAGE_NAMES[candidate] === name) ?? page.language;
  const attributes = attributesOf(node, rule, page);
  return (rule.expand?.(node, attributes, page) ?? [node]).map((result) =>
    isElement(result) && result.name === name ? expandElements(result, { ...page, language }) : result,
  );
}

/** Validates all that is inside `parent`, and replaces the elements that stand for something else. */
export function expandElements<Parent extends Parents>(parent: Parent, page: PageContext): Parent {
  const children = (parent.children as RootContent[]).flatMap(liftBlocks);
  return { ...parent, children: children.flatMap((child) => expand(child, parent, page)) };
}
