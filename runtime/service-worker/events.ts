// The project is checked with the DOM's types, which cannot be combined with a service worker's own.

export type FetchEvent = Event & {
  request: Request;
  respondWith(response: Response | Promise<Response>): void;
  waitUntil(work: Promise<unknown>): void;
};

export type WorkerMessageEvent = MessageEvent & { waitUntil(work: Promise<unknown>): void };

type ServiceWorkerScope = {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  fetch: typeof fetch;
  addEventListener(type: "fetch", listener: (event: FetchEvent) => void): void;
  addEventListener(type: "message", listener: (event: WorkerMessageEvent) => void): void;
};

export const scope = globalThis as unknown as ServiceWorkerScope;
