import { File } from "../../../core/files/base";
import { joinPath, validateFileName } from "../../../core/files/names";
import { defaultStorage, type FileSystemStorage } from "../../../core/files/storage";
import { ValueError } from "../../../python/errors";
import { py, str } from "../../../python/values";
import type { BaseModel } from "../base";
import { altersData, read } from "../row";
import { strftime } from "./dated-folder";
import { Field } from "./field";
import type { FieldOptions } from "./field-options";

export type FileOptions = FieldOptions & {
  /** A folder under `MEDIA_ROOT`, which may hold `%Y`, `%m` and `%d`; or a function that returns the whole path. */
  uploadTo?: string | ((instance: never, filename: string) => string);
  maxLength?: number;
};

type Content = { name?: string | null; size?: number | null; chunks(): Iterable<Uint8Array> };

/** The file of one row. The table holds only its `name`; the bytes are under `MEDIA_ROOT`. */
export class FieldFile {
  /** The path under `MEDIA_ROOT`. It is empty when the row has no file. */
  name: string | null;
  readonly storage: FileSystemStorage = defaultStorage;
  /** Content that has been assigned and waits for the row to be saved. */
  #pending: Content | null = null;
  #opened: File | null = null;
  readonly #row: BaseModel;
  readonly #field: FileField;

  /** @internal */
  constructor(row: BaseModel, field: FileField, value: unknown) {
    this.#row = row;
    this.#field = field;
    if (value instanceof FieldFile) this.#pending = value.#pending;
    else if (typeof value === "object" && value !== null && "chunks" in value) this.#pending = value as Content;
    this.name =
      value instanceof FieldFile || this.#pending
        ? ((value as Content).name ?? null)
        : value === null || value === undefined
          ? null
          : str(value);
  }

  get #storedName(): string {
    if (!this.name) throw new ValueError(`The '${this.#field.name}' attribute has no file associated with it.`);
    return this.name;
  }

  /** Where a browser finds the file: `MEDIA_URL` and the name. */
  get url(): string {
    return this.storage.url(this.#storedName);
  }

  /** The file's full path on the server. */
  get path(): string {
    return this.storage.path(this.#storedName);
  }

  /** In bytes. */
  get size(): number {
    const name = this.#storedName;
    return this.#pending?.size ?? this.storage.size(name);
  }

  /** The open file. */
  get file(): File {
    this.#opened ??= this.#pending ? File.of(this.#pending, this.#storedName) : this.storage.open(this.#storedName);
    return this.#opened;
  }

  /** Opens the file at its start. */
  open(_mode: "rb" = "rb"): this {
    this.#opened = null;
    this.file.seek(0);
    return this;
  }

  /** The next `size` bytes, or all that are left. */
  read(size = -1): Uint8Array {
    return this.file.read(size);
  }

  seek(position: number, whence: 0 | 1 | 2 = 0): number {
    return this.file.seek(position, whence);
  }

  tell(): number {
    return this.file.tell();
  }

  /** The content, piece by piece. */
  chunks(chunkSize?: number): Iterable<Uint8Array> {
    return this.file.chunks(chunkSize);
  }

  close(): void {
    this.#opened = null;
  }

  /** Stores `content` under a safe and free version of `name`, then saves the row unless `save` is false. */
  save(name: string, content: Content, { save = true }: { save?: boolean } = {}): void {
    const wanted = this.#field.generateFilename(this.#row, name);
    this.name = this.storage.save(wanted, content, { maxLength: this.#field.maxLength });
    this.#pending = this.#opened = null;
    if (save) this.#row.save();
  }

  /** Removes the file from the storage, then saves the row unless `save` is false. Deleting a row leaves its file. */
  delete({ save = true }: { save?: boolean } = {}): void {
    if (!this.name) return;
    this.storage.delete(this.name);
    this.name = this.#pending = this.#opened = null;
    if (save) this.#row.save();
  }

  /** @internal */
  commit(): void {
    if (this.name && this.#pending) this.save(this.name, this.#pending, { save: false });
  }

  toString(): string {
    return this.name ?? "";
  }

  /** @internal */
  [py.bool](): boolean {
    return Boolean(this.name);
  }

  /** @internal */
  [py.eq](other: unknown): boolean {
    return this.name === (other instanceof FieldFile ? other.name : other);
  }

  /** @internal */
  [py.repr](): string {
    return `<FieldFile: ${this.name || "None"}>`;
  }
}

altersData(FieldFile.prototype, "save", "delete", "open", "commit");

/** A file. Assign an upload to it, and saving the row stores the file under `MEDIA_ROOT`. */
export class FileField extends Field {
  declare readonly _value: FieldFile;
  declare readonly options: FileOptions;
  readonly family = "text";
  readonly maxLength: number;

  constructor(options: FileOptions = {}) {
    super(options, ["uploadTo", "maxLength"]);
    this.maxLength = options.maxLength ?? 100;
  }

  get columnType(): string {
    return `varchar(${this.maxLength})`;
  }

  override get actsOnSave(): boolean {
    return true;
  }

  override preSave(row: BaseModel): unknown {
    const file = read(row, this.property) as FieldFile;
    file.commit();
    return file;
  }

  /** The path under `MEDIA_ROOT` that a file of this name should get. */
  generateFilename(row: BaseModel, filename: string): string {
    const { uploadTo = "" } = this.options;
    const path =
      typeof uploadTo === "function" ? str(uploadTo(row as never, filename)) : joinPath(strftime(uploadTo), filename);
    return defaultStorage.generateFilename(validateFileName(path, { allowRelativePath: true }));
  }
}
