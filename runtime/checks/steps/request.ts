import { encodeUtf8, fromBase64 } from "../../protocol/bytes";
import { resolveAddress } from "../../visitor/address";
import { FORM_TYPE } from "../../visitor/body";
import type { Field, Part, RequestBody, Upload, VisitorRequest } from "../../visitor/types";
import { AuthoringError } from "../authoring-error";
import { toText } from "../inputs/functions";
import type { FileSpec, Pairs, RequestStep } from "../schema/step";

const PLAIN_TEXT = "text/plain;charset=UTF-8";

export function visitorRequestOf(step: RequestStep): VisitorRequest {
  const url = resolveAddress(step.url);
  const query = new URLSearchParams(fieldsOf(step.query)).toString();
  if (query) url.search += `${url.search ? "&" : ""}${query}`;
  const { method, follow, from, mode } = step;
  return { method, url: url.href, headers: pairsOf(step.headers), body: bodyOf(step), follow, from, mode };
}

export function uploadOf({ name, type = "application/octet-stream", text = "", base64 }: FileSpec): Upload {
  return { filename: toText(name), type, bytes: base64 === undefined ? encodeUtf8(toText(text)) : bytesOf(base64) };
}

function bytesOf(base64: string): Uint8Array {
  try {
    return fromBase64(toText(base64));
  } catch {
    throw new AuthoringError(`\`${toText(base64)}\` is not base64.`);
  }
}

/** One pair for each value of a list. */
function pairsOf(pairs: Pairs = []): [name: string, value: string | null][] {
  return (Array.isArray(pairs) ? pairs : Object.entries(pairs)).flatMap(([name, values]) =>
    [values].flat(2).map((value): [string, string | null] => [toText(name), value === null ? null : toText(value)]),
  );
}

function fieldsOf(pairs: Pairs | undefined): Field[] {
  return pairsOf(pairs).filter((pair): pair is Field => pair[1] !== null);
}

function bodyOf({ form, files, json, body, bodyBase64 }: RequestStep): RequestBody | undefined {
  const fields = typeof form === "string" ? [...new URLSearchParams(form)] : fieldsOf(form);
  if (files)
    return { kind: "multipart", parts: [...fields, ...files.map((file): Part => [file.field, uploadOf(file)])] };
  if (typeof form === "string" && new URLSearchParams(fields).toString() !== form) {
    return { kind: "raw", bytes: encodeUtf8(form), type: FORM_TYPE };
  }
  if (form !== undefined) return { kind: "form", fields };
  if (json !== undefined) return { kind: "json", text: JSON.stringify(json) };
  if (body !== undefined) return { kind: "raw", bytes: encodeUtf8(toText(body)), type: PLAIN_TEXT };
  if (bodyBase64 !== undefined) return { kind: "raw", bytes: bytesOf(bodyBase64), type: "application/octet-stream" };
  return undefined;
}
