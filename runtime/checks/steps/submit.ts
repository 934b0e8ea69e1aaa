import type { Element } from "domhandler";
import type { Exchange, Field, Part, VisitorRequest } from "../../visitor/types";
import { describeAbsence } from "../expect/elements";
import { ownValue } from "../expect/match";
import { show } from "../expect/wording";
import { controlValue, isButton, isTickable, offeredValues, submittedValues, typeOf } from "../html/controls";
import { documentOf, select } from "../html/page";
import { toText } from "../inputs/functions";
import type { SubmitStep } from "../schema/step";
import { requestFrom } from "./links";
import { uploadOf } from "./request";
import { StepBlocked } from "./step-blocked";

const NO_FILE = { filename: "", type: "application/octet-stream", bytes: new Uint8Array() };

/** Fills in a form of the page and submits it as a person could: with its own method, action and hidden fields. */
export function submitRequest(page: Exchange | null, step: SubmitStep): VisitorRequest {
  const names = [...Object.keys(step.fields ?? {}), ...(step.files ?? []).map(({ field }) => field)];
  const forms = select(documentOf(page), step.form ?? "form").filter(({ name }) => name === "form");
  const fits = (form: Element): boolean =>
    names.every((name) => named(controlsOf(form), name).length > 0) &&
    (!step.button || select(form, step.button).length > 0);
  const form = forms.find(fits) ?? forms[0];
  if (!page || !form)
    throw new StepBlocked("the page", `to have a ${show(step.form ?? "form")}`, describeAbsence(page));

  const controls = controlsOf(form);
  for (const name of names) requireField(controls, name, step);
  const button = step.button ? select(form, step.button)[0] : controls.find((control) => typeOf(control) === "submit");
  if (step.button && !button) throw new StepBlocked("the form", `to have a button ${show(step.button)}`, "none");
  const parts = controls.flatMap((control) => partsOf(control, controls, button, step));

  const setting = (name: string): string => button?.attribs[`form${name}`] ?? form.attribs[name] ?? "";
  const request = { ...requestFrom(page, setting("action")), follow: step.follow };
  // Without the multipart encoding, a browser sends only a file's name.
  const fields = parts.map(([name, value]): Field => [name, typeof value === "string" ? value : value.filename]);
  if (setting("method").toLowerCase() !== "post") {
    return { ...request, url: `${request.url.replace(/\?.*/, "")}?${new URLSearchParams(fields)}` };
  }
  const isMultipart = setting("enctype").toLowerCase() === "multipart/form-data";
  return { ...request, method: "POST", body: isMultipart ? { kind: "multipart", parts } : { kind: "form", fields } };
}

function controlsOf(form: Element): Element[] {
  const disabled = select(form, "[disabled], fieldset[disabled] *");
  return select(form, "input, select, textarea, button").filter((control) => !disabled.includes(control));
}

function named(controls: Element[], name: string): Element[] {
  return controls.filter((control) => control.attribs.name === name && !isButton(control));
}

function requireField(controls: Element[], name: string, { fields, files = [] }: SubmitStep): void {
  const group = named(controls, name);
  if (group.length === 0) {
    const present = [...new Set(controls.flatMap(({ attribs }) => attribs.name ?? []))];
    throw new StepBlocked("the form", `to have a field named ${show(name)}`, show(present.join(", ") || undefined));
  }
  const subject = `the field ${show(name)}`;
  const uploads = files.filter(({ field }) => field === name).length;
  const pickers = group.filter((control) => typeOf(control) === "file");
  if (uploads > pickers.length && !pickers.some(({ attribs }) => "multiple" in attribs)) {
    throw new StepBlocked(subject, `to take ${uploads === 1 ? "a file" : `${uploads} files`}`, "one that does not");
  }
  const wanted = ownValue(fields, name);
  if (wanted === undefined || wanted === null || typeof wanted === "boolean") return;
  const values = [wanted].flat(2).map(toText);
  const offered = group.map(offeredValues);
  const missing = offered.includes(null) ? undefined : values.find((value) => !offered.flat().includes(value));
  if (missing !== undefined) throw new StepBlocked(subject, `to offer ${show(missing)}`, show(offered.flat()));
  const room = group.every((control) => typeOf(control) === "radio") ? 1 : group.length;
  if (values.length > room && !group.some(({ attribs }) => "multiple" in attribs)) {
    throw new StepBlocked(subject, `to take ${values.length} values`, `room for ${room}`);
  }
}

function partsOf(control: Element, controls: Element[], button: Element | undefined, step: SubmitStep): Part[] {
  const { name } = control.attribs;
  if (!name) return [];
  if (isButton(control)) return control === button ? [[name, controlValue(control)]] : [];
  const group = named(controls, name);
  if (typeOf(control) === "file") {
    const uploads = (step.files ?? []).filter(({ field }) => field === name).map(uploadOf);
    const own = "multiple" in control.attribs ? uploads : uploads.slice(group.indexOf(control)).slice(0, 1);
    return (own.length > 0 ? own : [NO_FILE]).map((upload) => [name, upload]);
  }
  const values = valuesOf(control, group, ownValue(step.fields, name));
  return values.map((value) => [name, value.replace(/\r\n?|\n/g, "\r\n")]);
}

function valuesOf(control: Element, group: Element[], wanted: unknown): string[] {
  if (wanted === undefined) return submittedValues(control);
  if (wanted === null) return [];
  if (typeof wanted === "boolean" && group.some(isTickable)) {
    if (!isTickable(control)) return submittedValues(control);
    return wanted ? [controlValue(control)] : [];
  }
  const values = [wanted].flat(2).map(toText);
  const offered = offeredValues(control);
  if (offered) return offered.filter((value) => values.includes(value));
  const own = values[group.indexOf(control)];
  return own === undefined ? submittedValues(control) : [own];
}
