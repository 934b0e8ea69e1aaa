import { afterAll } from "vitest";
import { decodeUtf8 } from "@/runtime/protocol/bytes";
import { openServer } from "@/runtime/sandbox/node";

export const NOW = Date.parse("2030-01-01T00:00:00Z");
export const clock = { now: NOW, frozen: true };
// No test here is about speed, so a busy machine must not stop one.
export const server = openServer("mini", { requestMs: 90_000, loadMs: 90_000 });
afterAll(() => server.dispose());

const URLS =
  'import { path } from "mini/urls";\nimport { page } from "./views";\nexport const urlpatterns = [path("", page)];';

export function projectWith(files: Record<string, string>) {
  return { files: Object.entries({ "urls.ts": URLS, ...files }).map(([path, text]) => ({ path, text })) };
}

export async function send(url = "/", headers: [string, string][] = []) {
  const reply = await server.handle({
    method: "GET",
    url: `http://example.test${url}`,
    headers: [["Host", "example.test"], ...headers],
    body: new Uint8Array(),
    clock,
  });
  return { ...reply, text: decodeUtf8(reply.response?.body ?? new Uint8Array()) };
}

/** Sends one request to a fresh project whose `views.ts` exports `page`. Its own lines begin at 2. */
export function run(views: string, others: Record<string, string> = {}) {
  server.clear();
  server.setProject(projectWith({ "views.ts": `import { HttpResponse } from "mini/http";\n${views}`, ...others }));
  return send();
}
