import type { Reply, Transport } from "../protocol/reply";
import type { Server } from "../protocol/server";
import { siteUrl } from "../protocol/site-url";
import { ENGINE_PATH, HANDLED_HEADER } from "./address";
import { packRequest, unpackReply } from "./envelope";
import { reintroducePage, serviceWorkerUrl, takeControl } from "./service-worker-link";

export type Route = "pending" | "service-worker" | "direct";

export type Connection = {
  send: Transport;
  /** The way that requests are going at present. */
  route(): Route;
  /** Returns the function that ends the subscription. */
  onRoute(listener: (route: Route) => void): () => void;
  close(): void;
};

/** How long a request waits for a service worker that neither works nor fails, before it goes directly. */
const PATIENCE_MS = 5_000;

/** Requests on their way through the service worker. This page alone knows them, so tabs cannot cross. */
const tickets = new Map<string, Transport>();
let lastTicket = 0;
let handlerStarted: Promise<boolean> | undefined;

function claim(ticket: string): Transport | undefined {
  const transport = tickets.get(ticket);
  tickets.delete(ticket);
  return transport;
}

async function startOnce(): Promise<boolean> {
  try {
    if (!navigator.serviceWorker) return false;
    const [{ startHandler }] = await Promise.all([import("./handler"), takeControl()]);
    await startHandler(serviceWorkerUrl(), claim);
    navigator.serviceWorker.addEventListener("controllerchange", reintroducePage);
    return true;
  } catch {
    return false;
  }
}

function after<Value>(ms: number, value: Value): Promise<Value> {
  return new Promise((resolve) => setTimeout(resolve, ms, value));
}

/** Null when the request never reached the server, which is then sure not to get it from this attempt. */
async function throughServiceWorker(
  server: Server,
  ...[request, onEvent]: Parameters<Transport>
): Promise<Reply | null> {
  if (!navigator.serviceWorker.controller) return null;
  const ticket = String(++lastTicket);
  const abandon = new AbortController();
  let timer = setTimeout(() => abandon.abort(), PATIENCE_MS);
  let served: Promise<Reply> | null = null;
  tickets.set(ticket, (...received) => {
    clearTimeout(timer);
    served = server.handle(...received);
    return served.finally(() => {
      timer = setTimeout(() => abandon.abort(), PATIENCE_MS);
    });
  });
  try {
    const init = { method: "POST", body: packRequest(request), credentials: "omit", signal: abandon.signal } as const;
    const response = await fetch(siteUrl(ENGINE_PATH + ticket), init);
    return response.body && response.headers.has(HANDLED_HEADER) ? await unpackReply(response.body, onEvent) : served;
  } catch {
    // If the worker died on the way back, the view has run, and must not run twice.
    return served;
  } finally {
    clearTimeout(timer);
    tickets.delete(ticket);
  }
}

/** Sends requests to `server` through msw's service worker, or directly where there is none. */
export function connect(server: Server): Connection {
  const listeners = new Set<(route: Route) => void>();
  let route: Route = "pending";
  let usable = false;
  const setRoute = (next: Route): void => {
    if (next === route) return;
    route = next;
    for (const listener of listeners) listener(next);
  };

  handlerStarted ??= startOnce();
  const started = handlerStarted.then((succeeded) => {
    usable = succeeded;
    setRoute(succeeded ? "service-worker" : "direct");
  });
  const decided = Promise.race([started, after(PATIENCE_MS, null)]);

  return {
    async send(request, onEvent) {
      // Edited code is compiled while the request is on its way.
      server.prepare();
      await decided;
      let reply = usable ? await throughServiceWorker(server, request, onEvent) : null;
      if (usable && !reply) {
        reintroducePage();
        await after(50, null);
        reply = await throughServiceWorker(server, request, onEvent);
      }
      setRoute(reply ? "service-worker" : "direct");
      return reply ?? server.handle(request, onEvent);
    },
    route: () => route,
    onRoute(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    close: () => listeners.clear(),
  };
}
