import { ValueError } from "../../python/errors";
import { checkKeywords } from "../../python/keywords";

/** For `meta.constraints`: no two rows may agree in all of these fields. */
export class UniqueConstraint {
  readonly fields: readonly string[];
  readonly name: string;

  constructor(options: { fields: readonly string[]; name: string }) {
    const lacking = [
      "condition",
      "deferrable",
      "include",
      "nullsDistinct",
      "violationErrorCode",
      "violationErrorMessage",
    ];
    checkKeywords("UniqueConstraint", options, ["fields", "name"], lacking);
    if (!options.name) throw new ValueError("A unique constraint must be named.");
    if (!options.fields?.length)
      throw new ValueError("At least one field or expression is required to define a unique constraint.");
    this.fields = options.fields;
    this.name = options.name;
  }
}

/** For `meta.indexes`: makes queries on these fields faster. */
export class Index {
  readonly fields: readonly string[];

  constructor(options: { fields: readonly string[]; name?: string }) {
    checkKeywords("Index", options, ["fields", "name"], ["condition", "include"]);
    if (!options.fields?.length)
      throw new ValueError("At least one field or expression is required to define an index.");
    this.fields = options.fields;
  }
}
