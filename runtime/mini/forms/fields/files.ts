import type { UploadedFile } from "../../core/files/uploadedfile";
import type { Message } from "../../core/validation-error";
import { isEmptyValue } from "../../core/validators";
import { plural } from "../../core/validators/limits";
import { isNone, isPlainObject, len, truthy } from "../../python/values";
import { ClearableFileInput, FILE_INPUT_CONTRADICTION } from "../widgets/files";
import type { Widget } from "../widgets/widget";
import { Field, type FieldOptions, type UnlessEmpty, type WidgetClass } from "./field";

type FileFieldOptions<Required extends boolean> = FieldOptions<Required> & {
  /** The most characters that the file's name may have. */
  maxLength?: number | null;
  /** Whether a file of no bytes is accepted. */
  allowEmptyFile?: boolean;
};

/** An upload. Bind the form to `request.FILES` as well, and give the `<form>` `enctype="multipart/form-data"`. */
export class FileField<const Required extends boolean = true> extends Field<UnlessEmpty<UploadedFile, Required>> {
  static override widget: Widget | WidgetClass = ClearableFileInput;
  static override defaultErrorMessages: Record<string, Message> = {
    invalid: "No file was submitted. Check the encoding type on the form.",
    missing: "No file was submitted.",
    empty: "The submitted file is empty.",
    max_length: plural("Ensure this filename has at most %(max)d character(s) (it has %(length)d).", "max"),
    contradiction: "Please either submit a file or check the clear checkbox, not both.",
  };
  maxLength: number | null;
  allowEmptyFile: boolean;

  constructor({ maxLength = null, allowEmptyFile = false, ...options }: FileFieldOptions<Required> = {}) {
    super(options);
    this.maxLength = maxLength;
    this.allowEmptyFile = allowEmptyFile;
  }

  override toPython(value: unknown): unknown {
    if (isEmptyValue(value)) return null;
    const { name, size } = isPlainObject(value) ? ({} as Partial<UploadedFile>) : (value as Partial<UploadedFile>);
    if (!name || size === undefined) throw this.error("invalid");
    if (this.maxLength !== null && len(name) > this.maxLength) {
      throw this.error("max_length", { max: this.maxLength, length: len(name) });
    }
    if (!size && !this.allowEmptyFile) throw this.error("empty");
    return value;
  }

  /** With no new file, the initial one stays. `false` means that the visitor asked to clear it. */
  override clean(raw: unknown, initial: unknown = null): this["_cleaned"] {
    if (raw === FILE_INPUT_CONTRADICTION) throw this.error("contradiction");
    if (raw === false && !this.required) return raw as never;
    if (!truthy(raw) && truthy(initial)) return initial as never;
    return super.clean(raw === false ? null : raw);
  }

  override boundData(_data: unknown, initial: unknown): unknown {
    return initial;
  }

  override hasChanged(_initial: unknown, data: unknown): boolean {
    return !this.disabled && !isNone(data);
  }
}
