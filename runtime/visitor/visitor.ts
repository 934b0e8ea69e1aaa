import { headerValues } from "../protocol/http";
import { LIMITS, megabytes } from "../protocol/limits";
import type { EngineEvent, Transport } from "../protocol/reply";
import { resolveAddress } from "./address";
import { encodeBody } from "./body";
import type { Clock } from "./clock";
import { headerBytes, headerText } from "./content";
import { scriptAccess } from "./cookies/access";
import { cookieHeader, parseCookieHeader } from "./cookies/parse";
import { chosenHeaders, requestHeaders } from "./headers";
import { cookieAccessOf, firstHop, type Hop, nextHop, redirectTarget } from "./hop";
import { CookieJar } from "./jar";
import { RequestError } from "./request-error";
import type { CookieVerdict, Exchange, PendingExchange, VisitorRequest } from "./types";

export type VisitorHooks = {
  onSend?(pending: PendingExchange): void;
  onEvent?(exchangeId: number, event: EngineEvent): void;
  onExchange?(exchange: Exchange): void;
};

let lastExchangeId = 0;

/** One person's browser: it adds headers and cookies to requests, stores cookies and follows redirects. */
export class Visitor {
  readonly jar: CookieJar;
  /** The last navigation: the page that the visitor is looking at. */
  page: Exchange | null = null;

  constructor(
    readonly name: string,
    private readonly transport: Transport,
    private readonly clock: Clock,
    private readonly hooks: VisitorHooks = {},
    onJarChange?: () => void,
  ) {
    this.jar = new CookieJar(clock, onJarChange);
  }

  /** One exchange for each redirect followed. Throws `RequestError`, with nothing sent, for input that cannot be sent. */
  async send(request: VisitorRequest): Promise<Exchange[]> {
    const chain: Exchange[] = [];
    let hop: Hop | null = firstHop(request);
    while (hop) {
      const exchange = await this.exchange(hop, chain.at(-1)?.id ?? null);
      chain.push(exchange);
      hop = request.follow ? follow(hop, exchange, chain.length) : null;
      if (exchange.asked.mode === "navigate") this.page = exchange;
      this.hooks.onExchange?.(exchange);
    }
    return chain;
  }

  restart(): void {
    this.page = null;
    this.jar.endSession();
  }

  readDocumentCookie(pageUrl: string): string {
    return headerText(cookieHeader(this.jar.select(scriptAccess(resolveAddress(pageUrl))).filter(isSent)));
  }

  writeDocumentCookie(pageUrl: string, text: string): CookieVerdict {
    return this.jar.receive(headerBytes(text), scriptAccess(resolveAddress(pageUrl)));
  }

  private async exchange(hop: Hop, redirectedFrom: number | null): Promise<Exchange> {
    const { asked } = hop;
    const chosen = chosenHeaders(hop);
    const body = asked.body ? encodeBody(asked.body) : null;
    if (body && body.bytes.length > LIMITS.requestBytes) {
      throw new RequestError(`The body is larger than the limit of ${megabytes(LIMITS.requestBytes)} for a request.`);
    }
    const access = cookieAccessOf(hop);
    const selected = this.jar.select(access);
    const headers = requestHeaders(hop, chosen, body, cookieHeader(selected.filter(isSent)));
    const overridden = chosen.some(([name]) => name.toLowerCase() === "cookie");
    const outgoing = overridden ? verdictsOnOverride(selected, headerValues(headers, "Cookie")) : selected;

    const { method, url } = asked;
    const request = { method, url, headers, body: body?.bytes ?? new Uint8Array(), clock: this.clock.read() };
    const pending = { id: ++lastExchangeId, visitor: this.name, asked, request, redirectedFrom };
    this.hooks.onSend?.(pending);
    const reply = await this.transport(request, (event) => this.hooks.onEvent?.(pending.id, event));
    const lines = headerValues(reply.response?.headers ?? [], "Set-Cookie");
    const incoming = lines.map((line) => this.jar.receive(line, access));
    return { ...pending, reply, cookies: [...outgoing, ...incoming], notFollowed: null };
  }
}

function isSent({ outcome }: CookieVerdict): boolean {
  return outcome === "sent";
}

/** The hop that an exchange redirects to. Where it cannot be followed, the exchange is told why. */
function follow(hop: Hop, exchange: Exchange, hopsSoFar: number): Hop | null {
  const { response } = exchange.reply;
  try {
    const target = response && redirectTarget(response, exchange.request.url);
    if (!response || !target) return null;
    if (hopsSoFar <= LIMITS.redirects) return nextHop(hop, response, target);
    exchange.notFollowed = `The browser gave up after ${LIMITS.redirects} redirects. They probably lead round in a loop.`;
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    exchange.notFollowed = `The redirect cannot be followed. ${error.message}`;
  }
  return null;
}

function verdictsOnOverride(selected: CookieVerdict[], cookieHeaders: string[]): CookieVerdict[] {
  const written = cookieHeaders.flatMap(parseCookieHeader).map(([name, value]): CookieVerdict => {
    return { name, value, outcome: "sent", reason: "It was written into the request's `Cookie` header.", cookie: null };
  });
  const reason = "The request sets its own `Cookie` header, which takes the place of the jar's.";
  return [
    ...written,
    ...selected.map((one): CookieVerdict => (isSent(one) ? { ...one, outcome: "withheld", reason } : one)),
  ];
}
