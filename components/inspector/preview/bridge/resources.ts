import { decodeUtf8, encodeUtf8, toBase64 } from "@/runtime/protocol/bytes";
import { headerValue } from "@/runtime/protocol/http";
import type { PageResponse } from "../messages";
import { ask } from "./channel";
import { rewriteScript } from "./rewrite-script";

/** Comments and other strings are matched too, so that a `url(…)` inside one is left alone. */
const CSS_TOKEN =
  /\/\*[\s\S]*?(?:\*\/|$)|(@import\s*)?(?:url\(\s*(?:"([^"]*)"|'([^']*)'|([^()"'\s]*))\s*\)|"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)')/gi;

const loading = new Map<string, Promise<PageResponse | null>>();

/** Whether only the visitor can load this address. */
export function isRemote(address: string): boolean {
  return !/^\s*(data:|blob:|#|$)/i.test(address);
}

/** As in a browser, one page asks once for each resource. */
function load(address: string, base: string, mode: "image" | "style" | "script"): Promise<PageResponse | null> {
  const url = URL.parse(address, base)?.href;
  if (!url) return Promise.resolve(null);
  const response =
    loading.get(`${mode} ${url}`) ??
    ask({ url, method: "GET", headers: [], body: null, mode }).then((result) =>
      "response" in result ? result.response : null,
    );
  loading.set(`${mode} ${url}`, response);
  return response;
}

function dataUrl(type: string, bytes: Uint8Array): string {
  return `data:${type};base64,${toBase64(bytes)}`;
}

export async function loadMedia(address: string, base: string): Promise<string | null> {
  const response = await load(address, base, "image");
  const type = headerValue(response?.headers ?? [], "Content-Type")?.match(/^[\w.+-]+\/[\w.+-]+/)?.[0];
  return response && dataUrl(type ?? "application/octet-stream", response.body);
}

export async function loadStylesheet(address: string, base: string, importers: string[] = []): Promise<string | null> {
  const response = await load(address, base, "style");
  if (!response || importers.includes(response.url)) return null;
  const css = await inlineCssUrls(decodeUtf8(response.body), response.url, [...importers, response.url]);
  return dataUrl("text/css;charset=utf-8", encodeUtf8(css.replace(/^\uFEFF/, "")));
}

function remoteAddressOf([, atImport, double, single, bare, doubleString, singleString]: RegExpExecArray):
  | string
  | null {
  const address = double ?? single ?? bare ?? (atImport ? (doubleString ?? singleString) : undefined);
  return address !== undefined && isRemote(address) ? address : null;
}

export function hasRemoteCssUrls(css: string): boolean {
  return [...css.matchAll(CSS_TOKEN)].some((token) => remoteAddressOf(token) !== null);
}

export async function inlineCssUrls(css: string, base: string, importers: string[] = []): Promise<string> {
  const replacements = await Promise.all(
    [...css.matchAll(CSS_TOKEN)].map(async (token) => {
      const address = remoteAddressOf(token);
      if (address === null) return token[0];
      if (token[1]) return `@import url("${(await loadStylesheet(address, base, importers)) ?? "data:text/css,"}")`;
      return `url("${(await loadMedia(address, base)) ?? "data:,"}")`;
    }),
  );
  let next = 0;
  return css.replace(CSS_TOKEN, () => replacements[next++] ?? "");
}

/** For the page's import map: each module's real address, and the `data:` URL that holds it. */
export const modules = new Map<string, string>();

export async function bridgeScript(source: string, base: string, isModule: boolean): Promise<string> {
  const { code, imports } = rewriteScript(source, base, isModule ? "module" : "script");
  await Promise.all(
    imports.filter(isRemote).map(async (url) => {
      if (modules.has(url)) return;
      modules.set(url, url);
      modules.set(url, (await loadScript(url, base, true)) ?? url);
    }),
  );
  return code;
}

export async function loadScript(address: string, base: string, isModule: boolean): Promise<string | null> {
  const response = await load(address, base, "script");
  if (!response) return null;
  const code = await bridgeScript(decodeUtf8(response.body), response.url, isModule);
  return dataUrl("text/javascript;charset=utf-8", encodeUtf8(`${code}\n//# sourceURL=${response.url}`));
}
