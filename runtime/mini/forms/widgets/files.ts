import { ValueError } from "../../python/errors";
import { truthy } from "../../python/values";
import { attributes, escaped } from "../markup";
import { allValues, type FormData, hasValue, lastValue } from "../submitted-data";
import { CheckboxInput, drawInput, Input } from "./inputs";
import type { WidgetData, WidgetOptions } from "./widget";

/** `<input type="file">`. It reads from the form's second argument, `request.FILES`. */
export class FileInput extends Input {
  static override inputType = "file";
  /** A subclass sets this to take several files at once. */
  static allowMultipleSelected = false;
  override needsMultipartForm = true;
  /** Whether it takes several files at once. */
  allowMultipleSelected: boolean;

  constructor(options: WidgetOptions = {}) {
    super(options);
    this.allowMultipleSelected = new.target.allowMultipleSelected;
    if (this.allowMultipleSelected) this.attrs.multiple ??= true;
    else if (this.attrs.multiple) throw new ValueError(`${new.target.name} doesn't support uploading multiple files.`);
  }

  override copy(): this {
    // A subclass may set the flag as an instance field, which is too late for the constructor.
    if (this.allowMultipleSelected) this.attrs.multiple ??= true;
    return super.copy();
  }

  override formatValue(_value: unknown): unknown {
    return null;
  }

  override valueFromDatadict(_data: FormData, files: FormData, name: string): unknown {
    return this.allowMultipleSelected ? allValues(files, name) : lastValue(files, name);
  }

  override valueOmittedFromData(_data: FormData, files: FormData, name: string): boolean {
    return !hasValue(files, name);
  }

  override useRequiredAttribute(initial: unknown): boolean {
    return super.useRequiredAttribute(initial) && !truthy(initial);
  }
}

/** The value of a field whose visitor both sent a file and asked to clear it. */
export const FILE_INPUT_CONTRADICTION = Symbol("a file, and a request to clear it");

/** A file input that also shows the stored file and, if the field is optional, a box to clear it. */
export class ClearableFileInput extends FileInput {
  clearCheckboxLabel = "Clear";
  initialText = "Currently";
  inputText = "Change";
  /** Whether the box to clear the file was ticked. */
  checked = false;

  override formatValue(value: unknown): unknown {
    return truthy(value) && (value as { url?: string }).url ? value : null;
  }

  override valueFromDatadict(data: FormData, files: FormData, name: string): unknown {
    const upload = super.valueFromDatadict(data, files, name);
    this.checked = hasValue(data, `${name}-clear`);
    if (this.isRequired || !new CheckboxInput().valueFromDatadict(data, files, `${name}-clear`)) return upload;
    return truthy(upload) ? FILE_INPUT_CONTRADICTION : false;
  }

  override valueOmittedFromData(data: FormData, files: FormData, name: string): boolean {
    return super.valueOmittedFromData(data, files, name) && !hasValue(data, `${name}-clear`);
  }

  protected override draw(widget: WidgetData): string {
    const input = drawInput({ ...widget, value: null, attrs: { ...widget.attrs, checked: this.checked } });
    const stored = widget.value as { url: string } | null;
    if (!stored) return input;
    const name = `${escaped(widget.name)}-clear`;
    const state = attributes({ disabled: truthy(widget.attrs.disabled), checked: this.checked });
    const box = `\n<input type="checkbox" name="${name}" id="${name}_id"${state}>`;
    const clearing = this.isRequired
      ? ""
      : `${box}\n<label for="${name}_id">${escaped(this.clearCheckboxLabel)}</label>`;
    const link = `<a href="${escaped(stored.url)}">${escaped(stored)}</a>`;
    return `${escaped(this.initialText)}: ${link}${clearing}<br>\n${escaped(this.inputText)}:\n${input}`;
  }
}
