import * as z from "zod/mini";
import type { Header } from "@/runtime/protocol/http";
import { LIMITS } from "@/runtime/protocol/limits";
import type { JarCookie } from "@/runtime/visitor/types";

const text = z.string().check(z.maxLength(LIMITS.requestBytes));
const pairs = z.array(z.tuple([text, text]));
const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array && value.length <= 2 * LIMITS.requestBytes);
const upload = z.object({ filename: text, type: text, bytes });

const formBody = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("form"), fields: pairs }),
  z.object({ kind: z.literal("multipart"), parts: z.array(z.tuple([text, z.union([text, upload])])) }),
  z.object({ kind: z.literal("raw"), bytes, type: z.literal("text/plain") }),
]);

/**
 * All that a previewed page can ask for. The page's own scripts share a realm with the bridge, so any of these may be
 * forged: none names the page that it comes from, and none grants what a real page could not do.
 */
export const pageMessageSchema = z.discriminatedUnion("type", [
  z.object({
    type: z.literal("navigate"),
    url: text,
    /** Makes it a POST. */
    body: z.optional(formBody),
    replace: z.optional(z.boolean()),
    noReferrer: z.optional(z.boolean()),
    /** A link's `download` attribute. */
    download: z.optional(text),
  }),
  z.object({ type: z.literal("go"), delta: z.int() }),
  z.object({ type: z.literal("address"), url: text, replace: z.boolean() }),
  z.object({
    type: z.literal("request"),
    id: z.int(),
    url: text,
    method: text,
    headers: pairs,
    body: z.nullable(bytes),
    mode: z.enum(["fetch", "image", "style", "script"]),
    credentials: z.optional(z.enum(["omit", "same-origin", "include"])),
    noCors: z.optional(z.boolean()),
    redirect: z.optional(z.enum(["follow", "error", "manual"])),
    byUser: z.optional(z.boolean()),
  }),
  z.object({ type: z.literal("cookie"), text }),
  z.object({ type: z.literal("storage"), area: z.enum(["local", "session"]), entries: pairs }),
  z.object({
    type: z.literal("dialog"),
    kind: z.enum(["alert", "confirm", "prompt"]),
    message: text,
    /** Whether the page can still act on an answer. */
    answerable: z.boolean(),
  }),
  z.object({ type: z.literal("log"), level: z.enum(["print", "warning", "error"]), text }),
  z.object({ type: z.literal("save"), name: text, bytes }),
  z.object({ type: z.literal("left") }),
]);

export type PageMessage = z.infer<typeof pageMessageSchema>;
export type PageMessageOf<Type> = Extract<PageMessage, { type: Type }>;
export type PageRequest = Omit<PageMessageOf<"request">, "type" | "id">;

/** Status 0 is a response that the page may not read. */
export type PageResponse = {
  url: string;
  status: number;
  reason: string;
  headers: Header[];
  body: Uint8Array;
  redirected: boolean;
};

export type PageResult = { response: PageResponse } | { refused: string };

export type Surroundings = {
  /** Those that the page may not read have no value. They are here because they stop a script's write. */
  cookies: JarCookie[];
  /** How many of the page's writes to `document.cookie` the cookies above reflect. */
  writesSeen: number;
  /** The visitor's time less the real time, in milliseconds. */
  clockOffset: number;
};

export type StorageAreas = Record<"local" | "session", [key: string, value: string][]>;

export type PageStart = Surroundings & { url: string; html: string; referrer: string; storage: StorageAreas };

export type HostMessage =
  | { type: "result"; id: number; result: PageResult }
  | { type: "surroundings"; surroundings: Surroundings }
  | { type: "address"; url: string }
  | { type: "answer"; value: string };
