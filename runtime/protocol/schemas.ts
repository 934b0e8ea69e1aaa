import * as z from "zod/mini";
import type { Outcome, Scaffold } from "./engine";
import { PROBLEM_KINDS, type Problem } from "./problem";
import type { EngineEvent } from "./reply";
import type { ServerState } from "./state";
import type { TraceStep } from "./trace";

// Learner code shares a realm with the engine, so whatever leaves a sandbox is checked against these.

const text = z.string();
const texts = z.array(text);
const pairs = z.array(z.tuple([text, text]));
const time = z.nullable(z.number());
const location = z.object({ file: text, line: z.int(), column: z.optional(z.int()) });
const source = z.optional(location);

export const bytesSchema = z.custom<Uint8Array>((value) => value instanceof Uint8Array, "expected bytes");

export const problemSchema: z.ZodMiniType<Problem> = z.object({
  kind: z.enum(PROBLEM_KINDS),
  name: text,
  message: text,
  advice: z.optional(text),
  location: source,
  frames: z.optional(z.array(z.extend(location, { function: text, learner: z.boolean(), code: z.optional(text) }))),
});

export const scaffoldSchema: z.ZodMiniType<Scaffold> = z.object({
  files: z.array(z.object({ path: text, text })),
  problem: z.nullable(problemSchema),
});

const changes = z.array(
  z.object({
    what: z.enum(["attribute", "header", "cookie", "status", "body"]),
    name: text,
    before: z.nullable(text),
    after: z.nullable(text),
  }),
);

const steps: z.ZodMiniType<TraceStep[]> = z.array(z.lazy(() => step));

const step: z.ZodMiniType<TraceStep> = z.discriminatedUnion("kind", [
  z.object({
    kind: z.enum(["middleware", "decorator", "view", "method", "error-view"]),
    name: text,
    source,
    requestChanges: changes,
    responseChanges: changes,
    status: z.nullable(z.number()),
    turnedBack: z.optional(text),
    steps,
  }),
  z.object({
    kind: z.literal("resolve"),
    path: text,
    tried: z.array(z.object({ route: texts, name: z.nullable(text), matched: z.boolean(), source })),
    captures: pairs,
  }),
  z.object({ kind: z.literal("template"), name: text, source, context: pairs, steps }),
  z.object({ kind: z.literal("sql"), sql: text, params: texts, source }),
  z.object({
    kind: z.literal("session"),
    action: z.enum(["load", "save", "delete"]),
    key: z.nullable(text),
    data: text,
    source,
    steps,
  }),
  z.object({ kind: z.literal("exception"), name: text, message: text, source }),
]);

export const outcomeSchema: z.ZodMiniType<Outcome> = z.object({
  trace: z.object({
    steps,
    seen: z.nullable(z.object({ GET: pairs, POST: pairs, FILES: pairs, COOKIES: pairs, META: pairs })),
    truncated: z.boolean(),
  }),
  problem: z.nullable(problemSchema),
  streaming: z.boolean(),
  saved: z.nullable(bytesSchema),
});

export const engineEventSchema: z.ZodMiniType<EngineEvent> = z.discriminatedUnion("type", [
  z.object({ type: z.literal("head"), head: z.object({ status: z.int(), reason: text, headers: pairs }) }),
  z.object({ type: z.literal("chunk"), bytes: bytesSchema }),
  z.object({
    type: z.literal("log"),
    entry: z.object({ level: z.enum(["print", "info", "warning", "error"]), text, logger: z.optional(text), source }),
  }),
]);

export const serverStateSchema: z.ZodMiniType<ServerState> = z.object({
  sessionEngine: text,
  sessionCookieName: text,
  sessions: z.array(z.object({ key: text, data: text, expires: time })),
  tables: z.array(
    z.object({
      name: text,
      columns: texts,
      rows: z.array(z.array(z.union([text, z.number(), z.null()]))),
      rowCount: z.int(),
    }),
  ),
  cache: z.array(z.object({ key: text, value: text, expires: time })),
  files: z.array(z.object({ path: text, size: z.int() })),
  outbox: z.array(
    z.object({
      subject: text,
      body: text,
      from: text,
      to: texts,
      cc: texts,
      bcc: texts,
      replyTo: texts,
      headers: pairs,
    }),
  ),
});
