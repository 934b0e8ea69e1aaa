import { type Demo, demoSchema } from "@/runtime/checks/schema";
import type { Attributes, Element, ElementRule, PageContext } from "./element";

function adoptWritten(element: Element, name: string, page: PageContext): Demo {
  const demo = Object.hasOwn(page.written, name) && page.written[name];
  if (!demo) throw page.fault(element, `demos.yaml has no demo "${name}"`);
  page.demos[name] = demo;
  return demo;
}

function inlineDemo(element: Element, attributes: Attributes, page: PageContext): Demo {
  const { url, method, form, status, shows } = attributes;
  const defined = (values: Record<string, unknown>): Record<string, unknown> =>
    Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
  const expect = defined({ status: status && Number(status), body: shows && { contains: shows } });
  const step = defined({ request: defined({ method, url, form }), expect: status || shows ? expect : undefined });
  const parsed = demoSchema.safeParse({ steps: [step] });
  if (!parsed.success) throw page.fault(element, `<Send> is not a request: ${parsed.error.issues[0]?.message}`);
  return parsed.data;
}

/** `<Send demo="name" />`, or `<Send url="/x/" />` for one simple request, which `demo` may then name for a quote. */
export const send: ElementRule = {
  attributes: ["demo", "url", "method", "form", "status", "shows"],
  expand(element, attributes, page) {
    if (attributes.url === undefined) {
      if (!attributes.demo || Object.keys(attributes).length > 1) {
        throw page.fault(element, '<Send> takes demo="…" alone, or url="…" with method, form, status and shows');
      }
      adoptWritten(element, attributes.demo, page);
      return [element];
    }
    const { line, column } = element.position?.start ?? {};
    const name = attributes.demo ?? `line ${line}:${column}`;
    if (Object.hasOwn(page.written, name) || Object.hasOwn(page.demos, name)) {
      throw page.fault(element, `two demos are called "${name}"`);
    }
    page.demos[name] = inlineDemo(element, attributes, page);
    return [{ ...element, attributes: [{ type: "mdxJsxAttribute", name: "demo", value: name }] }];
  },
};

export const predict: ElementRule = {
  attributes: ["demo"],
  expand(element, { demo = "" }, page) {
    if (!adoptWritten(element, demo, page).choices) {
      throw page.fault(element, `<Predict> needs a demo with a question and choices, and "${demo}" has none`);
    }
    return [element];
  },
};
