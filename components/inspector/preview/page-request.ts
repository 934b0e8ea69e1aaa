import type { WireResponse } from "@/runtime/protocol/http";
import { resolveLink } from "@/runtime/visitor/address";
import { mediaType, responseBytes } from "@/runtime/visitor/content";
import type { Exchange, VisitorRequest } from "@/runtime/visitor/types";
import { redirectOf } from "../store/exchange-facts";
import {
  allowsOrigin,
  exposedHeaders,
  isScriptsHeader,
  isSimpleHeader,
  lists,
  SIMPLE_METHODS,
  suitsMode,
} from "./cross-origin";
import type { PageRequest, PageResult } from "./messages";

/** Sends as the page, whose address the sender fills in. */
export type SendAsPage = (request: VisitorRequest) => Promise<Exchange[]>;

const OPAQUE: PageResult = {
  response: { url: "", status: 0, reason: "", headers: [], body: new Uint8Array(), redirected: false },
};

/** Carries out what a page asks for itself, under the same-origin policy and CORS. */
export async function answerPageRequest(asked: PageRequest, page: URL, send: SendAsPage): Promise<PageResult> {
  const url = resolveLink(asked.url, page.href);
  const { mode } = asked;
  if (page.protocol === "https:" && url.protocol === "http:" && mode !== "image") {
    return { refused: `Mixed content: a page that came over HTTPS may not load ${url.href}.` };
  }
  if (mode === "fetch") return answerFetch(asked, url, page, send);

  const chain = await send({ url: url.href, mode, follow: true });
  const last = chain.at(-1);
  const response = last?.reply.response;
  if (!last || !response || response.status >= 300) {
    return { refused: `${url.href} did not load${response ? `: ${response.status} ${response.reason}` : ""}.` };
  }
  if (!suitsMode(response, mode, chain.some(leaves(page)))) {
    return { refused: `${url.href} is ${mediaType(response.headers) || "untyped"}, so it is not used as ${mode}.` };
  }
  const headers = response.headers.filter(([name]) => /^content-type$/i.test(name));
  return readable(last, { ...response, headers });
}

async function answerFetch(asked: PageRequest, url: URL, page: URL, send: SendAsPage): Promise<PageResult> {
  const { credentials = "same-origin", noCors, redirect = "follow", body } = asked;
  const method = asked.method.toUpperCase();
  const withCookies = credentials === "include";
  const headers = asked.headers.filter(isScriptsHeader).filter((header) => !noCors || isSimpleHeader(header));
  if (["CONNECT", "TRACE", "TRACK"].includes(method) || (noCors && !SIMPLE_METHODS.includes(method))) {
    return { refused: `A script may not send this request with the method ${method}.` };
  }
  const blocked = (why: string): PageResult => ({ refused: `CORS blocked the request to ${url.href}: ${why}` });

  const special = headers.filter((header) => !isSimpleHeader(header)).map(([name]) => name.toLowerCase());
  if (url.origin !== page.origin && (special.length > 0 || !SIMPLE_METHODS.includes(method))) {
    const [preflight] = await send({
      method: "OPTIONS",
      url: url.href,
      mode: "fetch",
      credentials: "omit",
      headers: [
        ["Access-Control-Request-Method", method],
        ["Access-Control-Request-Headers", special.sort().join(",") || null],
      ],
    });
    const answer = preflight?.reply.response;
    const allowed =
      answer &&
      answer.status < 300 &&
      allowsOrigin(answer, page.origin, withCookies) &&
      (SIMPLE_METHODS.includes(method) || lists(answer, "Access-Control-Allow-Methods", method, withCookies)) &&
      special.every((name) => lists(answer, "Access-Control-Allow-Headers", name, withCookies));
    if (!allowed) return blocked("the answer to its preflight (the OPTIONS request) does not allow it.");
  }

  const chain = await send({
    method,
    url: url.href,
    headers: headers.map(([name, value]) => [name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase()), value]),
    body: body?.length ? { kind: "raw", bytes: body } : undefined,
    mode: "fetch",
    credentials,
    follow: redirect === "follow",
  });
  const last = chain.at(-1);
  const response = last?.reply.response;
  if (!last || !response || last.notFollowed) return { refused: last?.notFollowed ?? `${url.href} gave no response.` };
  if (redirectOf(last)) return redirect === "manual" ? OPAQUE : { refused: `${url.href} redirects.` };

  const firstAbroad = chain.findIndex(leaves(page));
  const abroad = firstAbroad < 0 ? [] : chain.slice(firstAbroad);
  if (abroad.length > 0 && noCors) return OPAQUE;
  if (!abroad.every(({ reply }) => reply.response && allowsOrigin(reply.response, page.origin, withCookies))) {
    return blocked(`it was sent, but no Access-Control-Allow-Origin header lets ${page.origin} read the response.`);
  }
  return readable(last, { ...response, headers: exposedHeaders(response, abroad.length > 0, withCookies) });
}

function leaves(page: URL): (exchange: Exchange) => boolean {
  return ({ request }) => new URL(request.url).origin !== page.origin;
}

function readable({ request, reply, redirectedFrom }: Exchange, shown: WireResponse): PageResult {
  const body = responseBytes(reply.response ?? shown);
  return { response: { ...shown, url: request.url, body, redirected: redirectedFrom !== null } };
}
