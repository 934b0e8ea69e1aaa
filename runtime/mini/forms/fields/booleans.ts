import { equals, isText, truthy } from "../../python/values";
import { NullBooleanSelect } from "../widgets/choosers";
import { CheckboxInput } from "../widgets/inputs";
import type { Widget } from "../widgets/widget";
import { Field, type WidgetClass } from "./field";

/** A checkbox. Like every field it is required by default, so it must be ticked: most want `required: false`. */
export class BooleanField<Cleaned = boolean> extends Field<NoInfer<Cleaned>> {
  static override widget: Widget | WidgetClass = CheckboxInput;

  override toPython(value: unknown): boolean | null {
    return truthy(value) && !(isText(value) && ["false", "0"].includes(value.toLowerCase()));
  }

  override validate(value: unknown): void {
    if (this.required && !value) throw this.error("required");
  }

  override hasChanged(initial: unknown, data: unknown): boolean {
    return !this.disabled && this.toPython(initial) !== this.toPython(data);
  }
}

/** Yes, no or unknown: it is cleaned to true, false or null, and is never invalid. */
export class NullBooleanField extends BooleanField<boolean | null> {
  static override widget: Widget | WidgetClass = NullBooleanSelect;

  override toPython(value: unknown): boolean | null {
    if ([true, "True", "true", "1"].some((yes) => equals(value, yes))) return true;
    return [false, "False", "false", "0"].some((no) => equals(value, no)) ? false : null;
  }

  override validate(_value: unknown): void {}
}
