import { http } from "msw";
import { setupWorker } from "msw/browser";
import type { Transport } from "../protocol/reply";
import { siteUrl } from "../protocol/site-url";
import { ENGINE_PATH, HANDLED_HEADER } from "./address";
import { packReply, unpackRequest } from "./envelope";

/** Starts msw with the one handler. `claim` gives the sandbox that a request's ticket names, at most once. */
export async function startHandler(workerUrl: string, claim: (ticket: string) => Transport | undefined): Promise<void> {
  const prefix = siteUrl(ENGINE_PATH);
  const handler = http.post(
    ({ request }) => request.url.startsWith(prefix),
    async ({ request }) => {
      const wire = unpackRequest(await request.text());
      const transport = claim(request.url.slice(prefix.length));
      if (!transport) return new Response(null, { status: 410 });
      // As an event stream, the answer is not copied for msw's life-cycle events, which nothing here reads.
      const headers = { "Content-Type": "text/event-stream", [HANDLED_HEADER]: "1" };
      return new Response(packReply(transport, wire), { headers });
    },
  );
  await setupWorker(handler).start({ serviceWorker: { url: workerUrl }, quiet: true, onUnhandledRequest: "bypass" });
}
