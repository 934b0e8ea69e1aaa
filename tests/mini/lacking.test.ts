import { describe, expect, test } from "vitest";
import { run } from "./serve";

const IMPORTS = `import * as forms from "mini/forms";
  import { settings } from "mini/conf";
  import { User } from "mini/contrib/auth/models";
  import { Context, Template } from "mini/template";
  import { DetailView, TemplateView } from "mini/views/generic";
  import { Decimal } from "mini/decimal";`;

const inView = (code: string) =>
  run(`${IMPORTS}\nexport function page(request) { ${code}; return new HttpResponse(); }`);
const rendering = (source: string) => `new Template('${source}').render(new Context({ price: new Decimal("1.50") }))`;
const drawing = (widget: string) =>
  `String(new (forms.Form.with({ a: new forms.ChoiceField({ widget: ${widget} }) }))())`;

test.each([
  ["User.objects.aget({ pk: 1 })", "QuerySet.aget"],
  ["User.objects.all().only('pk')", "QuerySet.only()"],
  ["new User().asave()", "Model.asave"],
  ["request.auser()", "HttpRequest.auser"],
  ["new forms.ImageField()", "forms.ImageField"],
  ["new forms.CharField({ localize: true })", "localize option of Field.__init__()"],
  [rendering("{% lorem %}"), "{% lorem %} tag"],
  [rendering("{% load i18n %}"), "{% load i18n %} library"],
  [rendering("{% if price.normalize %}{% endif %}"), "Decimal.normalize in templates"],
  [
    `settings.TIME_ZONE = "Asia/Kolkata"; new Template('{{ a|date:"T" }}').render(new Context({ a: new Date("1916") }))`,
    "abbreviation for the time zone Asia/Kolkata",
  ],
  [drawing("class extends forms.Select { createOption() {} }"), "ChoiceWidget.createOption"],
  ["new (class extends forms.Form { static Media = {} })().asP()", "Form.Media"],
  [
    "(class extends DetailView { template_name_field = 'a' }).asView()(request)",
    "SingleObjectTemplateResponseMixin.templateNameField",
  ],
])("%s names what mini lacks, and points to Python", async (code, feature) => {
  const { problem } = await inView(code);
  expect(problem?.message).toBe(`mini has no ${feature}; switch to Python to use it.`);
});

describe("a class written as in Python is not passed over", () => {
  test.each([
    ["(class extends TemplateView { get_context_data() {} }).asView()(request)", "spelled `getContextData`"],
    ["(class extends TemplateView { template_name = 'a' }).asView()(request)", "spelled `templateName`"],
    ["(class extends TemplateView { static template_name = 'a' }).asView()(request)", "spelled `templateName`"],
    ["new (class extends forms.Form { field_order = [] })({}).isValid()", "spelled `fieldOrder`"],
    ["new (class extends forms.Form { email = new forms.EmailField() })({}).isValid()", "static fields = { email"],
    [
      "new (class extends forms.Form { static email = new forms.EmailField() })({}).isValid()",
      "static fields = { email",
    ],
    [drawing("class extends forms.Select { format_value() {} }"), "spelled `formatValue`"],
  ])("%s", async (code, words) => {
    const { problem } = await inView(code);
    expect(`${problem?.message} ${problem?.advice}`).toContain(words);
  });

  test("but names of its own may have underscores", async () => {
    const { response } = await inView(`class Sign extends forms.Form {
        static fields = { first_name: new forms.CharField() };
        page_title = "Sign up";
        clean_first_name() {}
      }
      new Sign({ first_name: "Ada" }).isValid()`);
    expect(response?.status).toBe(200);
  });
});
