import { z } from "zod";
import { json, type Matcher, matcher, notEmpty, oneOrMore, scalar } from "./matcher";

export type FieldMatchers = Record<string, Matcher | undefined>;

export type RowsMatcher = {
  count?: Matcher;
  some?: FieldMatchers | FieldMatchers[];
  none?: FieldMatchers | FieldMatchers[];
  every?: FieldMatchers;
  list?: FieldMatchers[];
};

const byName = notEmpty(z.record(z.string(), matcher));

function fields<Name extends string>(...names: Name[]): Record<Name, z.ZodOptional<typeof matcher>> {
  return Object.fromEntries(names.map((name) => [name, matcher.optional()])) as ReturnType<typeof fields<Name>>;
}

function rows(row: z.ZodType<FieldMatchers>): z.ZodType<RowsMatcher> {
  return notEmpty(
    z.strictObject({
      count: matcher.optional(),
      some: oneOrMore(row).optional(),
      none: oneOrMore(row).optional(),
      every: row.optional(),
      list: z.array(row).optional(),
    }),
  );
}

function rowsOf(...names: string[]): z.ZodOptional<z.ZodType<RowsMatcher>> {
  return rows(notEmpty(z.strictObject(fields(...names)))).optional();
}

const address = z.union([
  z.string(),
  z.null(),
  notEmpty(z.strictObject({ ...fields("scheme", "host", "path"), query: byName.optional() })),
]);

const cookieFields = ["value", "lifetime", "expires", "path", "domain", "secure", "httpOnly", "sameSite", "count"];

function cookies(...extra: string[]): z.ZodOptional<z.ZodType<Record<string, CookieMatcher>>> {
  const attributes = notEmpty(z.strictObject(fields(...cookieFields, ...extra)));
  return notEmpty(z.record(z.string(), z.union([scalar, z.null(), attributes]))).optional();
}

const element = z.union([
  scalar,
  z.null(),
  notEmpty(
    z.strictObject({
      ...fields("count", "text", "texts", "html", "value", "values", "json"),
      attributes: byName.optional(),
      url: address.optional(),
    }),
  ),
]);

const observations = z.strictObject({
  ...fields("status", "reason", "contentType", "body", "text", "size", "hex", "csv", "streaming", "chunks"),
  headers: byName.optional(),
  json: json.optional(),
  jsonHas: json.optional(),
  jsonAt: byName.optional(),
  elements: notEmpty(z.record(z.string(), element)).optional(),

  redirect: address.optional(),
  url: address.optional(),
  chain: matcher.optional(),

  setCookies: cookies("maxAge", "deleted"),
  jar: cookies("hostOnly"),
  sentCookies: byName.optional(),
  documentCookie: matcher.optional(),

  session: z
    .union([z.null(), z.strictObject({ ...fields("key", "lifetime", "keys"), data: byName.optional() })])
    .optional(),
  sessions: rowsOf("key", "data", "lifetime"),
  sessionEngine: matcher.optional(),
  tables: notEmpty(z.record(z.string(), rows(byName))).optional(),
  files: rowsOf("path", "size"),
  outbox: rowsOf("subject", "body", "from", "to", "cc", "bcc", "replyTo"),
  cache: rowsOf("key", "value", "lifetime"),

  ...fields(
    "exception",
    "exceptionMessage",
    "logs",
    "printed",
    "layers",
    "turnedBackBy",
    "templates",
    "route",
    "routeName",
  ),
  sql: rowsOf("sql", "params"),
  trace: rowsOf("kind", "name", "status", "turnedBack", "action"),

  that: oneOrMore(z.string()).optional(),
});

export type AddressMatcher = z.infer<typeof address>;
export type ElementMatcher = z.infer<typeof element>;
export type CookieMatcher = z.infer<typeof scalar> | null | FieldMatchers;
export type Expect = z.infer<typeof observations> & { not?: Expect; anyOf?: Expect[] };

export const expectSchema: z.ZodType<Expect> = z
  .lazy(() =>
    notEmpty(observations.extend({ not: expectSchema.optional(), anyOf: z.array(expectSchema).min(2).optional() })),
  )
  .meta({ id: "expect" });
