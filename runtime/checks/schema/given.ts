import { z } from "zod";
import { type Json, json } from "./matcher";

const KINDS = [
  "word",
  "name",
  "sentence",
  "slug",
  "uuid",
  "email",
  "token",
  "date",
  "awkward",
  "unicode",
  "html",
] as const;
export type InputKind = (typeof KINDS)[number];

export type Range = [min: number, max: number];

export type Input =
  InputKind | { int: Range } | { choice: Json[] } | { list: Input; count: number | Range } | { value: Json };

const range = z.tuple([z.int(), z.int()]).refine(([min, max]) => min <= max, "the smaller number comes first");

const input: z.ZodType<Input> = z
  .lazy(() =>
    z.union([
      z.enum(KINDS),
      z.strictObject({ int: range }),
      z.strictObject({ choice: z.array(json).min(1) }),
      z.strictObject({ list: input, count: z.union([z.int().min(0), range]) }),
      z.strictObject({ value: json }),
    ]),
  )
  .meta({ id: "input" });

export const variableName = z.string().regex(/^[A-Za-z_]\w*$/, "a name has only letters, digits and underscores");

export const givenSchema = z.record(variableName, input);
