import * as forms from "mini/forms";
import { JsonResponse } from "mini/http";
import { repr } from "mini/python/values";
import { render } from "mini/shortcuts";
import { Context, Template } from "mini/template";
import { path } from "mini/urls";
import { csrfExempt } from "mini/views/decorators/csrf";
import { makeForm } from "./building";
import { attempt, probe } from "./probe";

function show(value) {
  if (Array.isArray(value)) return value.map(show);
  return value instanceof Date ? value.getTime() : repr(value);
}

function validate(description) {
  const form = makeForm(description);
  return {
    valid: form.isValid(),
    errors: form.errors.asJson(),
    cleaned: attempt(() => Object.entries(form.cleanedData).map(([name, value]) => [name, show(value)])),
    changed: form.changedData,
  };
}

const draw = (description) => new Template(description.source).render(new Context({ form: makeForm(description) }));

class Contact extends forms.Form.with({
  subject: new forms.CharField({ maxLength: 20 }),
  sender: new forms.EmailField(),
  note: new forms.CharField({ required: false }),
}) {}

class Upload extends Contact {
  static fields = { note: null, attachment: new forms.FileField() };
  fieldOrder = ["attachment"];
  requiredCssClass = "needed";

  constructor(...args) {
    super(...args);
    this.fields.require("sender").required = false;
    this.fields.require("subject").widget.attrs.class = "wide";
  }
}

const upload = csrfExempt((request) => {
  const form =
    request.method === "POST" ? new Upload(request.POST, request.FILES) : new Upload({ initial: { subject: "Hi" } });
  if (request.GET.has("json")) return new JsonResponse(form.errors);
  return render(request, "form.html", { form, other: new Contact({ prefix: "other" }) });
});

export const urlpatterns = [path("validate/", probe(validate)), path("draw/", probe(draw)), path("upload/", upload)];
