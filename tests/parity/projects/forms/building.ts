// Builds a form class from a description in JSON. `building.py` is its twin.

import { SimpleUploadedFile } from "mini/core/files/uploadedfile";
import * as validators from "mini/core/validators";
import { date, time } from "mini/datetime";
import { Decimal } from "mini/decimal";
import * as forms from "mini/forms";
import { QueryDict } from "mini/http";
import { camelCase } from "mini/python/strings";
import { int, str } from "mini/python/values";
import { markSafe } from "mini/utils/safestring";
import { builder } from "./calls";

const formClasses = { ...forms };
const allValidators = { ...validators };

function noJam(value) {
  if (!str(value).includes("jam")) return;
  const second = new forms.ValidationError("Not %(value)s.", { code: "jam", params: { value: "jam" } });
  throw new forms.ValidationError(["No <jam>.", second]);
}

const MAKERS = {
  safe: markSafe,
  decimal: (text) => new Decimal(text),
  moment: (text) => new Date(text),
  day: date.fromisoformat,
  clock: (parts) => new time(...parts),
  query: (text) => new QueryDict(text),
  file: ([name, text]) => new SimpleUploadedFile(name, new TextEncoder().encode(text)),
  function: (result) => () => build(result),
  int: () => int,
  no_jam: () => noJam,
  widget: ([kind, options]) => new formClasses[kind](keywords(options)),
  validator: ([kind, ...args]) => new allValidators[kind](...build(args)),
  ready_validator: (name) => allValidators[camelCase(name)],
};

const build = builder(MAKERS);

function keywords(options = {}) {
  return Object.fromEntries(Object.entries(options).map(([name, value]) => [camelCase(name), build(value)]));
}

class Hooks extends forms.Form {
  cleanFirstName() {
    const value = this.cleanedData.first_name;
    if (value !== "tea") return [value];
    throw new forms.ValidationError("No tea & no %(what)s.", { code: "tea", params: { what: "<coffee>" } });
  }

  clean() {
    if (this.errors.size > 0 && this.fields.has("first_name"))
      this.addError("first_name", markSafe("<b>Look again.</b>"));
    if (Object.keys(this.cleanedData).length !== 1) throw new forms.ValidationError("Not one.", { code: "count" });
  }
}

export function makeForm({ fields, hooks, attributes, options }) {
  class Sample extends (hooks ? Hooks : forms.Form) {
    static fields = Object.fromEntries(
      fields.map(([name, kind, given]) => [name, new formClasses[kind](keywords(given))]),
    );
  }
  return new (Object.assign(Sample, keywords(attributes)))(null, keywords(options));
}
