import { ValueError } from "./errors";
import { repr } from "./values";

/** The five parts of a URL. A part that is absent is empty. */
export type SplitResult = { scheme: string; netloc: string; path: string; query: string; fragment: string };

/** Here an absent part is undefined, because `/a?` and `/a` are different URLs. */
type Parts = Partial<SplitResult> & { path: string };

const URL_PARTS = /^(?:([a-z][a-z0-9+.-]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is;
const HIERARCHICAL_SCHEMES = ["", "http", "https", "ftp", "sftp", "file", "ws", "wss"];

function checkBracketedHost(host: string): void {
  if (/^v/.test(host)) {
    if (!/^v[a-fA-F0-9]+\..+$/.test(host)) throw new ValueError("IPvFuture address is invalid");
  } else if (/^\d{1,3}(\.\d{1,3}){3}$/.test(host)) {
    throw new ValueError("An IPv4 address cannot be in brackets");
  } else if (!URL.canParse(`http://[${host.replace(/%[^%]+$/, "")}]/`)) {
    throw new ValueError(`${repr(host)} does not appear to be an IPv4 or IPv6 address`);
  }
}

function checkNetloc(netloc: string): void {
  if (netloc.includes("[") !== netloc.includes("]")) throw new ValueError("Invalid IPv6 URL");
  if (netloc.includes("[")) {
    const hostAndPort = netloc.slice(netloc.lastIndexOf("@") + 1);
    const bracketed = /^\[([^\]]*)(?:\](?::.*)?)?$/s.exec(hostAndPort);
    if (!bracketed && hostAndPort.includes("[")) throw new ValueError("Invalid IPv6 URL");
    checkBracketedHost(bracketed?.[1] ?? (hostAndPort.split(":")[0] as string));
  }
  if (/[/?#@:]/.test(netloc.replace(/[@:]/g, "").normalize("NFKC"))) {
    throw new ValueError(`netloc '${netloc}' contains invalid characters under NFKC normalization`);
  }
}

function split(url: string): Parts {
  const cleaned = url.replace(/^[\0- ]+|[\t\r\n]/g, "");
  const [, scheme, netloc, path = "", query, fragment] = URL_PARTS.exec(cleaned) as RegExpExecArray;
  if (netloc) checkNetloc(netloc);
  return { scheme: scheme?.toLowerCase(), netloc, path, query, fragment };
}

function assemble({ scheme, netloc, path, query, fragment }: Parts): string {
  let url = path;
  if (netloc !== undefined) url = `//${netloc}${path && !path.startsWith("/") ? "/" : ""}${path}`;
  else if (path.startsWith("//")) url = `//${path}`;
  if (scheme) url = `${scheme}:${url}`;
  if (query !== undefined) url += `?${query}`;
  return fragment === undefined ? url : `${url}#${fragment}`;
}

/** Splits a URL, absolute or relative, without decoding or tidying any part. */
export function urlsplit(url: string): SplitResult {
  const { scheme = "", netloc = "", path, query = "", fragment = "" } = split(url);
  return { scheme, netloc, path, query, fragment };
}

/** Puts the parts of `urlsplit` together again. */
export function urlunsplit({ scheme, netloc, path, query, fragment }: SplitResult): string {
  const keepsSlashes = scheme !== "" && HIERARCHICAL_SCHEMES.includes(scheme) && /^(\/|$)/.test(path);
  return assemble({
    scheme,
    netloc: netloc || (keepsSlashes ? "" : undefined),
    path,
    query: query || undefined,
    fragment: fragment || undefined,
  });
}

function resolvePath(base: string, path: string): string {
  const isAbsolute = path.startsWith("/");
  const folder = base ? base.slice(0, base.lastIndexOf("/") + 1) : "/";
  const segments = (isAbsolute ? path : (folder + path).replace(/\/{2,}/g, "/")).split("/");
  const resolved: string[] = [];
  for (const segment of segments) {
    if (segment === "..") resolved.pop();
    else if (segment !== ".") resolved.push(segment);
  }
  if (/^\.\.?$/.test(segments.at(-1) as string)) resolved.push("");
  return resolved.join("/") || "/";
}

/** The URL that a link to `url` leads to from the page at `base`. */
export function urljoin(base: string, url: string): string {
  if (!base || !url) return base || url;
  const from = split(base);
  const to = split(url);
  const scheme = to.scheme ?? from.scheme;
  if (scheme !== from.scheme || !HIERARCHICAL_SCHEMES.includes(scheme ?? "")) return url;
  if (to.netloc) return assemble({ ...to, scheme });
  if (to.path) return assemble({ ...to, scheme, netloc: from.netloc, path: resolvePath(from.path, to.path) });
  const fragment = to.query === undefined ? (to.fragment ?? from.fragment) : to.fragment;
  return assemble({ ...from, query: to.query ?? from.query, fragment });
}
