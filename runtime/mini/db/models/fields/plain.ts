import { dumps, type JsonValue, loads } from "../../../python/json";
import { isText, str } from "../../../python/values";
import type { Parameter, StoredValue } from "../../connection";
import { Field } from "./field";
import type { FieldOptions, OrNull } from "./field-options";

/** True or false. */
export class BooleanField<const Null extends boolean = false> extends Field {
  declare readonly _value: OrNull<boolean, Null>;
  readonly family = "boolean";

  constructor(options: FieldOptions<Null> = {}) {
    super(options);
  }

  get columnType(): string {
    return "bool";
  }

  override toPython(value: unknown): boolean | null {
    const plain = isText(value) ? String(value) : value;
    if (this.null && plain === "") return null;
    if ([true, 1, "t", "True", "1"].includes(plain as string)) return true;
    if ([false, 0, "f", "False", "0"].includes(plain as string)) return false;
    const allowed = this.null ? "True, False, or None" : "True or False";
    throw this.error("invalid", { value }, `“%(value)s” value must be either ${allowed}.`);
  }

  override toParameter(value: unknown): Parameter {
    return this.toPython(value);
  }

  override fromColumn(cell: NonNullable<StoredValue>): unknown {
    return cell === 0 || cell === 1 ? cell === 1 : cell;
  }
}

/** A universally unique identifier, as text such as `"0b9c1c5e-…"`. Give it `default: () => crypto.randomUUID()`. */
export class UUIDField<const Null extends boolean = false> extends Field {
  declare readonly _value: OrNull<string, Null>;
  readonly family = "other";

  constructor(options: FieldOptions<Null> = {}) {
    super(options);
  }

  get columnType(): string {
    return "char(32)";
  }

  override toPython(value: unknown): string {
    const digits = str(value)
      .replace(/urn:|uuid:|^[{}]+|[{}]+$|-/g, "")
      .toLowerCase();
    const groups = /^([0-9a-f]{8})([0-9a-f]{4})([0-9a-f]{4})([0-9a-f]{4})([0-9a-f]{12})$/.exec(digits);
    if (!groups) throw this.error("invalid", { value }, "“%(value)s” is not a valid UUID.");
    return groups.slice(1).join("-");
  }

  override toParameter(value: unknown): Parameter {
    return this.toPython(value).replaceAll("-", "");
  }

  override fromColumn(cell: NonNullable<StoredValue>): unknown {
    return this.toPython(cell);
  }
}

/** Anything that JSON can hold. */
export class JSONField<const Null extends boolean = false> extends Field {
  declare readonly _value: OrNull<JsonValue, Null>;
  readonly family = "other";

  constructor(options: FieldOptions<Null> = {}) {
    super(options);
  }

  get columnType(): string {
    return "text";
  }

  override check(column: string): string {
    return `(JSON_VALID(${column}) OR ${column} IS NULL)`;
  }

  override toParameter(value: unknown): Parameter {
    return dumps(value);
  }

  override fromColumn(cell: NonNullable<StoredValue>): unknown {
    return loads(String(cell));
  }
}
