import { z } from "zod";

export type Scalar = string | number | boolean;
export type Json = Scalar | null | Json[] | { [key: string]: Json };

/** A value means "equals", null "is absent", and a list "has exactly these items". */
export type Matcher = Scalar | null | Matcher[] | Conditions;

export type Conditions = {
  is?: Json;
  has?: Json;
  contains?: Scalar | Scalar[];
  lacks?: Scalar | Scalar[];
  inOrder?: string | Scalar[];
  sameItems?: string | Json[];
  startsWith?: Scalar;
  endsWith?: Scalar;
  matches?: string;
  /** What a failure says in place of the pattern. It completes "Expected the body …". */
  inWords?: string;
  oneOf?: Matcher[];
  not?: Matcher;
  present?: boolean;
  min?: number | string;
  max?: number | string;
  length?: Matcher;
  ignoreCase?: boolean;
};

export const scalar = z.union([z.string(), z.number(), z.boolean()]);
export const json: z.ZodType<Json> = z
  .lazy(() => z.union([scalar, z.null(), z.array(json), z.record(z.string(), json)]))
  .meta({ id: "json" });

export const expression = z.string().regex(/\$\{/, "expected a number or an expression");
/** A number, or an expression that gives one. */
export const amount = z.union([z.number(), expression]);

export function oneOrMore<Schema extends z.ZodType>(schema: Schema): z.ZodUnion<[Schema, z.ZodArray<Schema>]> {
  return z.union([schema, z.array(schema)]);
}

/** An empty set of conditions would be a check that cannot fail. */
export function notEmpty<Schema extends z.ZodType<object>>(schema: Schema): Schema {
  return schema.refine(
    (value) => Object.keys(value).some((key) => key !== "ignoreCase"),
    "this is empty, so it checks nothing",
  );
}

export const matcher: z.ZodType<Matcher> = z
  .lazy(() => z.union([scalar, z.null(), z.array(matcher), conditions]))
  .meta({ id: "matcher" });

const conditions = notEmpty(
  z.strictObject({
    is: json.optional(),
    has: json.optional(),
    contains: oneOrMore(scalar).optional(),
    lacks: oneOrMore(scalar).optional(),
    inOrder: z.union([z.string(), z.array(scalar)]).optional(),
    sameItems: z.union([z.string(), z.array(json)]).optional(),
    startsWith: scalar.optional(),
    endsWith: scalar.optional(),
    matches: z.string().optional(),
    inWords: z.string().optional(),
    oneOf: z.array(matcher).min(1).optional(),
    not: matcher.optional(),
    present: z.boolean().optional(),
    min: amount.optional(),
    max: amount.optional(),
    length: matcher.optional(),
    ignoreCase: z.boolean().optional(),
  }),
).refine(
  ({ matches, inWords }) => inWords === undefined || matches !== undefined,
  "`inWords` needs `matches` beside it",
);
