import { cachePrefix, isHashed } from "../offline/file-list";
import { scope } from "./events";

const NOT_SAVED = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark"><title>Offline · Roundtrip</title>
<main style="max-width:32rem;margin:20vh auto;padding:0 1.5rem;font:1rem/1.6 system-ui">
<h1>This page is not saved</h1>
<p>The site cannot be reached. Lessons that you have opened before still work, and your work is kept. Once you are back
online, the home page can save the whole course.</p><p><a href="javascript:history.back()">Go back</a></p></main>`;

async function newestSavedCopy(request: Request): Promise<Response | undefined> {
  try {
    const names = (await caches.keys()).filter((name) => name.startsWith(cachePrefix(scope.registration.scope)));
    const [url = ""] = request.url.split(/[?#]/, 1);
    for (const cacheName of names.reverse()) {
      const saved = await caches.match(url, { cacheName, ignoreVary: true });
      if (saved) return saved;
    }
  } catch {
    // Storage is blocked, so nothing was saved.
  }
}

/** A hashed file comes from the saved copy. Anything else comes from the site while it answers, so it is never stale. */
export async function answerForSite(request: Request): Promise<Response> {
  if (isHashed(request.url.slice(scope.registration.scope.length))) {
    return (await newestSavedCopy(request)) ?? fetch(request);
  }
  const fresh = await fetch(request).catch(() => null);
  if (fresh && fresh.status < 500) return fresh;
  const fallback = (await newestSavedCopy(request)) ?? fresh;
  if (fallback || request.mode !== "navigate") return fallback ?? Response.error();
  return new Response(NOT_SAVED, { status: 503, headers: { "Content-Type": "text/html" } });
}
