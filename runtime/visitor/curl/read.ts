import { decodeUtf8OrNull, encodeLatin1 } from "../../protocol/bytes";
import { resolveAddress } from "../address";
import { FORM_TYPE } from "../body";
import { headerBytes, headerText } from "../content";
import { RequestError } from "../request-error";
import type { Field, RequestBody, VisitorRequest } from "../types";
import { bashWords, unescapeBackslashes } from "./bash-words";
import { cmdWords, isForCmd } from "./cmd-words";
import { type Option, readOptions } from "./options";

type Headers = NonNullable<VisitorRequest["headers"]>;

const HEADER_OPTIONS: Record<string, string> = { "user-agent": "User-Agent", referer: "Referer", cookie: "Cookie" };

/** Reads a command as developer tools write it, for bash or cmd. Throws `RequestError` with the cause. */
export function fromCurl(text: string): VisitorRequest {
  const { words, input } = split(text);
  const options = readOptions(words);
  const values = (name: string): string[] => options.filter((option) => option.name === name).map(({ value }) => value);
  const has = (name: string): boolean => values(name).length > 0;

  const [address, extra] = values("url").map(headerText);
  if (address === undefined) throw new RequestError("The command has no URL.");
  if (extra !== undefined) throw new RequestError(`The command has a second URL, \`${extra}\`. Is a quote missing?`);
  // Chrome puts a backslash before the brackets that curl would take for a range.
  const plain = has("globoff") ? address : address.replace(/\\([[\]{}])/g, "$1");
  const url = resolveAddress(/^([a-z]+:\/)?\//i.test(plain) ? plain : `http://${plain}`);

  const pieces = options.flatMap((option) => dataOf(option, input));
  let data = pieces.length > 0 ? pieces.join("&") : null;
  if (has("get") && data !== null) {
    url.search += `${url.search ? "&" : ""}${headerText(data)}`;
    data = null;
  }
  const headers = options.flatMap(headersOf).filter(([name]) => !/^content-length$/i.test(name));
  const parts = options.filter(({ name }) => name.startsWith("form")).map(partOf);
  if (parts.length > 0 && data !== null) throw new RequestError("The command has both `--form` and `--data`.");

  const typeAt = headers.findIndex(([name]) => /^content-type$/i.test(name));
  const [typeHeader] = typeAt >= 0 && (data !== null || parts.length > 0) ? headers.splice(typeAt, 1) : [];
  const type = typeHeader ? typeHeader[1] : has("json") ? "application/json" : FORM_TYPE;
  const body: RequestBody | null =
    parts.length > 0 ? { kind: "multipart", parts } : data === null ? null : bodyOf(data, type);
  const method = values("request").at(-1) ?? (has("head") ? "HEAD" : body ? "POST" : "GET");
  return { method, url: url.href, headers, ...(body && { body }), follow: has("location"), from: null };
}

/** The words after `curl`, as bytes, and what a `printf` pipes into it. */
function split(text: string): { words: string[]; input: string | null } {
  const command = headerBytes(text.replace(/\r\n/g, "\n").trim().replace(/^\$ /, ""));
  if (/Invoke-(WebRequest|RestMethod)/.test(command) && !/^curl/i.test(command)) {
    throw new RequestError("This is a PowerShell command. Choose “Copy as cURL” in the developer tools.");
  }
  let words = isForCmd(command) ? cmdWords(command) : bashWords(command);
  let input: string | null = null;
  if (words[0] === "printf" && words[1] === "%b" && words[3] === null) {
    input = unescapeBackslashes(words[2] ?? "");
    words = words.slice(4);
  }
  if (!/^curl(\.exe)?$/i.test(words[0] ?? "")) throw new RequestError("A curl command starts with `curl`.");
  const pipe = words.indexOf(null);
  return { words: words.slice(1, pipe < 0 ? undefined : pipe).filter((word) => word !== null), input };
}

function headersOf({ name, value: bytes }: Option): Headers {
  const value = headerText(bytes);
  if (name === "user") return [["Authorization", `Basic ${btoa(bytes.includes(":") ? bytes : `${bytes}:`)}`]];
  if (name === "cookie" && value !== "" && !value.includes("=")) throw needsFile(value);
  if (HEADER_OPTIONS[name]) return [[HEADER_OPTIONS[name], value]];
  if (name !== "header") return [];
  const colon = value.indexOf(":");
  if (colon > 0) return [[value.slice(0, colon), value.slice(colon + 1).trim() || null]];
  if (value.endsWith(";")) return [[value.slice(0, -1), ""]];
  throw new RequestError(`The header \`${value}\` needs a name, a colon and a value.`);
}

function dataOf({ name, value }: Option, input: string | null): string[] {
  if (!name.startsWith("data") && name !== "json") return [];
  if (value === "@-" && name === "data-binary" && input !== null) return [input];
  if (name !== "data-raw" && (name === "data-urlencode" ? /^[^=]*@/ : /^@/).test(value)) throw needsFile(value);
  if (name !== "data-urlencode") return [value];
  const equals = value.indexOf("=");
  const content = new URLSearchParams([["", headerText(value.slice(equals + 1))]]).toString().slice(1);
  return [equals > 0 ? `${value.slice(0, equals)}=${content}` : content];
}

function partOf({ name, value: bytes }: Option): Field {
  const text = headerText(bytes);
  const equals = text.indexOf("=");
  if (equals < 0) throw new RequestError(`The form field \`${text}\` needs a name, \`=\` and a value.`);
  const value = text.slice(equals + 1);
  if (name === "form" && /^[@<]/.test(value)) throw needsFile(bytes.slice(bytes.indexOf("=") + 1));
  return [text.slice(0, equals), value];
}

/** The form or JSON that the bytes hold, if sending that gives the same bytes again. */
function bodyOf(data: string, type: string | null): RequestBody {
  const bytes = encodeLatin1(data);
  const text = decodeUtf8OrNull(bytes);
  if (type === "application/json" && text !== null) return { kind: "json", text };
  const form = new URLSearchParams(data);
  if (type === FORM_TYPE && form.toString() === data) return { kind: "form", fields: [...form] };
  return { kind: "raw", bytes, ...(type !== null && { type }) };
}

function needsFile(name: string): RequestError {
  return new RequestError(
    `The command reads the file \`${headerText(name)}\`, which this page cannot open. Put its content in the request.`,
  );
}
