import type { Definition, Table } from "mdast";
import Link from "next/link";
import { createElement, Fragment, type ReactNode } from "react";
import { visit } from "unist-util-visit";
import { Ticked } from "@/components/ui/text";
import type { LessonSummary, Page } from "@/course/types";
import { demoLabel } from "@/runtime/checks/demo-label";
import type { Language } from "@/runtime/protocol/project";
import { BreakableCode } from "./breakable-code";
import { Callout } from "./callout";
import { CodeBlock } from "./code-block";
import { Exercise } from "./exercise";
import { FoldedHint } from "./folded-hint";
import type { ProseNode } from "./mdx-nodes";
import { attribute, type ElementNode, findHints, isElement, LANGUAGE_ELEMENTS, liftBlocks } from "./mdx-nodes";
import { Predict } from "./predict";
import { SendButton } from "./send-button";

type Context = { page: Page; next?: LessonSummary; inTable?: boolean };

const TAGS: Record<string, string | undefined> = {
  paragraph: "p",
  emphasis: "em",
  strong: "strong",
  delete: "del",
  blockquote: "blockquote",
  listItem: "li",
};

function unsupported(what: string, node: ProseNode, { page }: Context): never {
  const line = "position" in node ? `:${node.position?.start.line}` : "";
  throw new Error(`${page.file}${line}: a page cannot hold ${what}.`);
}

function renderAll(nodes: ProseNode[], context: Context): ReactNode {
  return createElement(Fragment, null, ...liftBlocks(nodes).map((node) => render(node, context)));
}

function renderElement(node: ElementNode, context: Context): ReactNode {
  const block = node.type === "mdxJsxFlowElement";
  const children = node.children.length > 0 ? renderAll(node.children, context) : null;
  const language = LANGUAGE_ELEMENTS[node.name ?? ""];
  if (language) return createElement(block ? "div" : "span", { "data-only": language }, children);
  switch (node.name) {
    case "Send":
    case "Predict": {
      const name = attribute(node, "demo") ?? "";
      const demo = context.page.demos[name] ?? unsupported(`the unknown demo "${name}"`, node, context);
      if (node.name === "Predict")
        return (
          <Predict name={name} demo={demo}>
            {children}
          </Predict>
        );
      // A button holds no paragraphs.
      const label = node.children.flatMap<ProseNode>((child) => (child.type === "paragraph" ? child.children : child));
      const button = (
        <SendButton demo={demo} block={block}>
          {label.length > 0 ? renderAll(label, context) : <span className="font-mono">{demoLabel(demo)}</span>}
        </SendButton>
      );
      return block ? <p>{button}</p> : button;
    }
    case "Trap":
    case "Note": {
      const title = attribute(node, "title");
      return (
        <Callout kind={node.name} title={title && <Ticked text={title} />}>
          {children}
        </Callout>
      );
    }
    case "Exercise": {
      const hints = (only: Language): ReactNode[] =>
        findHints(node.children, only).map((hint, key) =>
          createElement(Fragment, { key }, renderAll(hint.children, context)),
        );
      const next = context.next && { slug: context.next.slug, title: context.next.title };
      return (
        <Exercise hints={{ typescript: hints("typescript"), python: hints("python") }} next={next}>
          {children}
        </Exercise>
      );
    }
    case "Hint": {
      const title = attribute(node, "title");
      return title ? <FoldedHint title={<Ticked text={title} />}>{children}</FoldedHint> : null;
    }
    default:
      return unsupported(`<${node.name}>`, node, context);
  }
}

function renderTable({ children: rows, align }: Table, context: Context): ReactNode {
  const [head, ...body] = rows.map((row, index) => {
    const cells = row.children.map((cell, column) => {
      const style = align?.[column] ? { textAlign: align[column] } : undefined;
      return createElement(
        index === 0 ? "th" : "td",
        { style },
        renderAll(cell.children, { ...context, inTable: true }),
      );
    });
    return createElement("tr", null, ...cells);
  });
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable from the keyboard
    <div tabIndex={0} className="prose-block overflow-x-auto rounded-lg border">
      <table>
        <thead>{head}</thead>
        {createElement("tbody", null, ...body)}
      </table>
    </div>
  );
}

function renderLink(url: string, children: ReactNode): ReactNode {
  if (!url.startsWith("/")) return <a href={url}>{children}</a>;
  return (
    <Link href={url} prefetch={false}>
      {children}
    </Link>
  );
}

function definedUrl(identifier: string, { page }: Context): string {
  let url = "";
  visit(page.tree, "definition", (definition: Definition) => {
    if (definition.identifier === identifier) url ||= definition.url;
  });
  return url;
}

function render(node: ProseNode, context: Context): ReactNode {
  if (isElement(node)) return renderElement(node, context);
  if (node.type === "table") return renderTable(node, context);
  const children = "children" in node ? renderAll(node.children, context) : null;
  const data = node.data as { title?: string; hProperties?: { id?: string } } | undefined;
  switch (node.type) {
    case "text":
      return node.value;
    case "inlineCode":
      return context.inTable ? <BreakableCode code={node.value} /> : <code>{node.value}</code>;
    case "code":
      return <CodeBlock code={node.value} language={node.lang ?? "text"} title={data?.title} />;
    case "heading":
      return createElement(`h${node.depth}`, { id: data?.hProperties?.id }, children);
    case "list":
      return node.ordered ? <ol start={node.start ?? undefined}>{children}</ol> : <ul>{children}</ul>;
    case "link":
      return renderLink(node.url, children);
    case "linkReference":
      return renderLink(definedUrl(node.identifier, context), children);
    case "break":
      return <br />;
    case "thematicBreak":
      return <hr />;
    case "yaml":
    case "definition":
      return null;
    default:
      return createElement(TAGS[node.type] ?? unsupported(`Markdown's ${node.type}`, node, context), null, children);
  }
}

/** A page's tree as HTML, made at build time. */
export function Prose(context: Context): ReactNode {
  return <div className="prose">{renderAll(context.page.tree.children, context)}</div>;
}
