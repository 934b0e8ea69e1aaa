import type { Element } from "domhandler";
import { textContent } from "domutils";
import { collapseSpace, select } from "./page";

export function typeOf(control: Element): string {
  const fallback = control.name === "button" ? "submit" : "text";
  return ["input", "button"].includes(control.name) ? (control.attribs.type?.toLowerCase() ?? fallback) : control.name;
}

export function isTickable(control: Element): boolean {
  return ["checkbox", "radio"].includes(typeOf(control));
}

export function isButton(control: Element): boolean {
  return ["submit", "button", "reset", "image"].includes(typeOf(control));
}

/** An element's `value`, as a script would read it. */
export function controlValue(control: Element): string {
  if (control.name === "select") return submittedValues(control)[0] ?? "";
  if (control.name === "textarea") return textContent(control);
  if (control.name === "option") return control.attribs.value ?? collapseSpace(textContent(control));
  return control.attribs.value ?? (isTickable(control) ? "on" : "");
}

/** What a control sends when nobody touches it. */
export function submittedValues(control: Element): string[] {
  if (isTickable(control)) return "checked" in control.attribs ? [controlValue(control)] : [];
  if (control.name !== "select") return [controlValue(control)];
  const options = select(control, "option");
  const enabled = (option: Element): boolean => !("disabled" in option.attribs);
  const selected = options.filter((option) => "selected" in option.attribs);
  const single = selected.length > 0 ? selected.slice(-1) : options.filter(enabled).slice(0, 1);
  return ("multiple" in control.attribs ? selected : single).filter(enabled).map(controlValue);
}

/** The values that a person can choose from, or null for a control that takes any text. */
export function offeredValues(control: Element): string[] | null {
  if (isTickable(control)) return [controlValue(control)];
  return control.name === "select" ? select(control, "option:not([disabled])").map(controlValue) : null;
}
