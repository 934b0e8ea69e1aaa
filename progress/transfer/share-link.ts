import { deflateSync } from "fflate";
import * as z from "zod/mini";
import { decodeUtf8, encodeUtf8, fromBase64, toBase64 } from "@/runtime/protocol/bytes";
import { LIMITS, megabytes } from "@/runtime/protocol/limits";
import { LANGUAGES } from "@/runtime/protocol/project";
import { settingSchema } from "../project-record";
import { filesSchema } from "../work-record";
import { checkFiles } from "./check-files";
import { crc32, inflateWithin } from "./inflate";
import { Refusal } from "./refusal";

const PREFIX = "#share=";
const LINK_VERSION = 1;
const DAMAGED = "The link is damaged or cut short. Ask for it again, and copy all of it.";

const sharedSchema = z.extend(settingSchema, { language: z.enum(LANGUAGES), files: filesSchema });

/** A project in one language, as it is shared or downloaded. */
export type Snapshot = z.infer<typeof sharedSchema>;

function checksum(bytes: Uint8Array): string {
  return crc32(bytes).toString(16).padStart(8, "0");
}

function checkLength(data: string, advice: string): void {
  if (data.length <= LIMITS.linkCharacters) return;
  const [length, limit] = [data.length, LIMITS.linkCharacters].map((count) => count.toLocaleString("en"));
  throw new Refusal(`The project takes ${length} characters, and a link can hold ${limit}. ${advice}`);
}

export function isShareFragment(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

/** The checksum comes last, so that a link never ends in a sign that a chat program takes for punctuation. */
export function writeShareFragment(snapshot: Snapshot): string {
  const json = encodeUtf8(JSON.stringify(snapshot));
  const packed = toBase64(deflateSync(json, { level: 9 }));
  const data = packed.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  checkLength(data, "Download it and send the zip instead.");
  const fragment = `${PREFIX}${LINK_VERSION}.${data}.${checksum(json)}`;
  // No link is handed out that would be refused at the other end.
  readShareFragment(fragment);
  return fragment;
}

export function readShareFragment(fragment: string): Snapshot {
  // Mail breaks long lines, and a full stop or a bracket may have come along at the end.
  const text = fragment.slice(PREFIX.length).replace(/\s|%(20|0A|0D)/gi, "");
  if (Number.parseInt(text, 10) > LINK_VERSION) {
    throw new Refusal("The link was made by a newer version of this site. Reload the page, and try it again.");
  }
  const [, data, sum] = /^1\.([\w-]+)\.([\da-f]{8})/.exec(text) ?? [];
  if (!data || data.length % 4 === 1) throw new Refusal(DAMAGED);
  checkLength(data, "Ask for it as a zip.");
  const json = inflateWithin(fromBase64(data.replaceAll("-", "+").replaceAll("_", "/")), LIMITS.projectBytes);
  if (json === "too large") {
    throw new Refusal(`The link unpacks to more than ${megabytes(LIMITS.projectBytes)}, the limit for a project.`);
  }
  if (json === "damaged" || checksum(json) !== sum) throw new Refusal(DAMAGED);
  const snapshot = parse(decodeUtf8(json));
  checkFiles(snapshot.files);
  return snapshot;
}

function parse(json: string): Snapshot {
  try {
    return sharedSchema.parse(JSON.parse(json));
  } catch {
    throw new Refusal("The link does not hold a project.");
  }
}
