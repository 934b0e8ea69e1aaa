import { readFile } from "node:fs/promises";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { test as base } from "@playwright/test";
import { lookup } from "mrmime";

export type PlainHost = {
  /** Ends in a slash. */
  url: string;
  /** Method and path of each request, in order. */
  requests: string[];
  /** Answers in the host's place by returning true. */
  intercept?(path: string, reply: ServerResponse, file: (path: string) => Promise<Buffer | null>): Promise<boolean>;
  stop(): void;
};

/** Serves a folder as the plainest static host does: a content type, and no other header. */
export async function startPlainHost(folder: string, prefix = ""): Promise<PlainHost> {
  const file = async (path: string) =>
    path.startsWith(`${prefix}/`)
      ? readFile(join(folder, path.slice(prefix.length).replace(/\/$/, "/index.html"))).catch(() => null)
      : null;
  const server = createServer(async (request, reply) => {
    const path = decodeURIComponent(new URL(request.url, "http://host").pathname);
    host.requests.push(`${request.method} ${path}`);
    reply.setHeader("Content-Type", path.endsWith("/") ? "text/html" : (lookup(path) ?? "application/octet-stream"));
    if (await host.intercept?.(path, reply, file)) return;
    const body = await file(path);
    reply.writeHead(body ? 200 : 404).end(body);
  });
  server.on("upgrade", (request, socket) => {
    host.requests.push(`UPGRADE ${request.url}`);
    socket.destroy();
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const host: PlainHost = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${prefix}/`,
    requests: [],
    stop: () => void server.close().closeAllConnections(),
  };
  return host;
}

/** Tests whose `baseURL` is a plain host of their own, serving the built site. */
export const test = base.extend<{ host: PlainHost }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    const host = await startPlainHost(process.env.E2E_OUT ?? "out");
    await use(host);
    host.stop();
  },
  baseURL: ({ host }, use) => use(host.url),
});
