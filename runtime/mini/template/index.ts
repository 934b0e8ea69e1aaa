import { str } from "../python/repr";
import { CompiledTemplate } from "./compiled-template";
import { defaultEngine } from "./configured-engines";

export { Context, type ContextData, type ContextProcessor, RequestContext } from "./context";
export { Engine } from "./engine";
export { ContextPopException, TemplateDoesNotExist, TemplateSyntaxError, VariableDoesNotExist } from "./exceptions";
export type { Token } from "./lexer";
export { Library } from "./library";
export * as loader from "./loader";
export { Node, NodeList } from "./nodes";
export type { Parser } from "./parser";
export { Variable } from "./variable";

/** A template made from text, as in `new Template("Hello, {{ name }}").render(new Context({ name: "Ada" }))`. */
export class Template extends CompiledTemplate {
  constructor(text: string) {
    super({ text: str(text), templateName: null, file: null }, defaultEngine());
  }
}
