import { csvParseRows } from "d3-dsv";
import { decodeUtf8 } from "../../protocol/bytes";
import { type Header, headerValues } from "../../protocol/http";
import type { Reply } from "../../protocol/reply";
import { headerText, mediaType, responseBytes, responseText } from "../../visitor/content";
import type { Exchange } from "../../visitor/types";
import { collapseSpace, documentOf, visibleText } from "../html/page";
import type { Observation } from "../observation";
import type { Mismatch } from "../results";
import type { Expect } from "../schema";
import { compare, ownValue } from "./match";
import { show } from "./wording";

export function bodyOf(exchange: Exchange | undefined): string | undefined {
  const response = exchange?.reply.response;
  return response ? (responseText(response) ?? decodeUtf8(responseBytes(response))) : undefined;
}

/** Repeated headers are joined, as HTTP allows. */
export function headerOf(headers: Header[], name: string): string | undefined {
  const values = headerValues(headers, name);
  return values.length > 0 ? headerText(values.join(", ")) : undefined;
}

/** Undefined when the text is not JSON. */
export function parseJson(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? "");
  } catch {
    return undefined;
  }
}

/** Follows a path such as `books.0.title`. `*` stands for every item of a list, and an empty path for the whole. */
export function valueAt(value: unknown, path: string): unknown {
  if (path === "") return value;
  const [key = "", ...rest] = path.split(".");
  if (key === "*" && Array.isArray(value)) return value.map((item) => valueAt(item, rest.join(".")));
  return valueAt(ownValue(value, key), rest.join("."));
}

export function judgeResponse(expect: Expect, { chain }: Observation): Mismatch[] {
  const exchange = chain.at(-1);
  const response = exchange?.reply.response;
  const headers = response?.headers ?? [];
  const body = bodyOf(exchange);
  const bytes = response ? responseBytes(response) : undefined;
  const read = (subject: string, key: "text" | "hex" | "csv" | "chunks", value: () => unknown): Mismatch[] =>
    expect[key] === undefined ? [] : compare(subject, response ? value() : undefined, expect[key]);

  return [
    ...compare("the status", response?.status, expect.status),
    ...compare("the reason phrase", response?.reason, expect.reason),
    ...compare(
      "the statuses of the chain",
      chain.map(({ reply }) => reply.response?.status),
      expect.chain,
    ),
    ...compare("the content type", mediaType(headers) || undefined, expect.contentType),
    ...Object.entries(expect.headers ?? {}).flatMap(([name, matcher]) =>
      compare(`the header \`${name}\``, headerOf(headers, name), matcher),
    ),
    ...compare("the body", body, expect.body, { trim: true }),
    ...read("the page's text", "text", () => {
      const document = documentOf(exchange);
      return document ? visibleText(document) : collapseSpace(body ?? "");
    }),
    ...compare("the body's size in bytes", bytes?.length, expect.size),
    ...read("the body in hex", "hex", () =>
      Array.from(bytes ?? [], (byte) => byte.toString(16).padStart(2, "0")).join(""),
    ),
    ...read("the CSV rows", "csv", () => csvParseRows((body ?? "").replace(/^\uFEFF/, ""))),
    ...compare("the response's `streaming`", response ? exchange.reply.chunks !== null : undefined, expect.streaming),
    ...read("the chunks of the stream", "chunks", () => exchange && chunksOf(exchange.reply)),
    ...judgeJson(expect, body),
  ];
}

function chunksOf({ response, chunks }: Reply): string[] | undefined {
  let end = 0;
  return chunks?.map(({ length }) => {
    end += length;
    return decodeUtf8(response?.body.subarray(end - length, end) ?? new Uint8Array());
  });
}

function judgeJson({ json, jsonHas, jsonAt }: Expect, body: string | undefined): Mismatch[] {
  if (json === undefined && jsonHas === undefined && jsonAt === undefined) return [];
  const value = parseJson(body);
  if (value === undefined) return [{ subject: "the body", expected: "to be JSON", actual: show(body) }];
  const typed = { typed: true };
  return [
    ...compare("the JSON", value, json === undefined ? undefined : { is: json }, typed),
    ...compare("the JSON", value, jsonHas === undefined ? undefined : { has: jsonHas }, typed),
    ...Object.entries(jsonAt ?? {}).flatMap(([path, matcher]) =>
      compare(path ? `\`${path}\` in the JSON` : "the JSON", valueAt(value, path), matcher, typed),
    ),
  ];
}
