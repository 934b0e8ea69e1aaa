import { settings } from "mini/conf";
import { HttpResponse } from "mini/http";
import { render } from "mini/shortcuts";
import { Context, loader, RequestContext, Template } from "mini/template";
import { TemplateResponse } from "mini/template/response";
import { path } from "mini/urls";
import * as html from "mini/utils/html";
import * as text from "mini/utils/text";
import { probe } from "./probe";
import { build } from "./samples";

function renderSource({ source, context = {}, request: withRequest, zone = "UTC" }, request) {
  settings.TIME_ZONE = zone;
  const values = build(context);
  try {
    return String(new Template(source).render(withRequest ? new RequestContext(request, values) : new Context(values)));
  } catch (error) {
    const worded = !["TypeError", "AttributeError"].includes(error.name) && !error.message.includes("Failed lookup");
    return { error: error.name, message: worded ? error.message : "", line: error.templateDebug?.line ?? null };
  }
}

const HELPERS = {
  format_html: html.formatHtml,
  format_html_join: html.formatHtmlJoin,
  json_script: html.jsonScript,
  slugify: text.slugify,
  get_valid_filename: text.getValidFilename,
  camel_case_to_spaces: text.camelCaseToSpaces,
  get_text_list: text.getTextList,
  render_to_string: loader.renderToString,
  select_template: (names) => loader.selectTemplate(names).render(),
};

const helper = ({ name, args, kwargs }) => HELPERS[name](...build(args), ...(kwargs ? [build(kwargs)] : []));

function page(request, { name }) {
  return render(request, name, { title: "Tea & jam", items: ["a", "<b>"] });
}

function late(request) {
  const response = new TemplateResponse(request, ["no.html", "parts/item.html"], { item: "early" }, { status: 202 });
  response.contextData.item = "late";
  response.addPostRenderCallback((done) => done.headers.set("X-Length", String(done.content.length)));
  return response;
}

function tooEarly(request) {
  return new HttpResponse(new TemplateResponse(request, "parts/item.html").content);
}

export const urlpatterns = [
  path("render/", probe(renderSource)),
  path("helper/", probe(helper)),
  path("page/<path:name>", page, { name: "page" }),
  path("late/", late, { name: "late" }),
  path("too-early/", tooEarly),
  path("books/<int:book_id>/<slug:slug>/", late, { name: "book" }),
];
