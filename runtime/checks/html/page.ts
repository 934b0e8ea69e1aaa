import { selectAll } from "css-select";
import { type AnyNode, type Document, type Element, hasChildren, isTag, isText } from "domhandler";
import { parse, serialize } from "parse5";
import { adapter } from "parse5-htmlparser2-tree-adapter";
import { mediaType, responseText } from "../../visitor/content";
import type { Exchange } from "../../visitor/types";
import { AuthoringError } from "../authoring-error";

const UNSEEN = new Set(["script", "style", "template", "head"]);
const INLINE = new Set("a abbr b cite code del em i ins kbd mark q s small span strong sub sup time u".split(" "));

const documents = new WeakMap<Exchange, Document | null>();

/** The response as a browser parses it, or null when a browser would not take it for HTML. */
export function documentOf(exchange: Exchange | null | undefined): Document | null {
  const response = exchange?.reply.response;
  if (!exchange || !response) return null;
  if (!documents.has(exchange)) {
    const isHtml = ["text/html", "application/xhtml+xml", ""].includes(mediaType(response.headers));
    documents.set(exchange, isHtml ? parse(responseText(response) ?? "", { treeAdapter: adapter }) : null);
  }
  return documents.get(exchange) ?? null;
}

export function select(root: AnyNode | null, selector: string): Element[] {
  try {
    return selectAll<AnyNode, Element>(selector, root ?? []);
  } catch (error) {
    throw new AuthoringError(`\`${selector}\` is not a CSS selector: ${(error as Error).message}`);
  }
}

export function collapseSpace(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

/** What a reader sees, on one line: no scripts, and a space wherever a block begins or ends. */
export function visibleText(root: AnyNode): string {
  const inside = (node: AnyNode): string => (hasChildren(node) ? node.children.map(outside).join("") : "");
  const outside = (node: AnyNode): string => {
    if (isText(node)) return node.data;
    if (!isTag(node) || UNSEEN.has(node.name)) return "";
    return INLINE.has(node.name) ? inside(node) : ` ${inside(node)} `;
  };
  return collapseSpace(inside(root));
}

export function innerHtml(element: Element): string {
  return serialize(element, { treeAdapter: adapter });
}

/** The URL that the page's relative links start from. */
export function baseUrlOf(exchange: Exchange): string {
  const href = select(documentOf(exchange), "base[href]")[0]?.attribs.href;
  return href !== undefined && URL.canParse(href, exchange.request.url)
    ? new URL(href, exchange.request.url).href
    : exchange.request.url;
}

export function targetOf(element: Element): string | undefined {
  return (
    element.attribs.href ??
    element.attribs.src ??
    (element.name === "form" ? (element.attribs.action ?? "") : undefined)
  );
}
