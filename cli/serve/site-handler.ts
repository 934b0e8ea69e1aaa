import { existsSync, readFileSync } from "node:fs";
import type { RequestListener, ServerResponse } from "node:http";
import { join } from "node:path";
import sirv from "sirv";

/** Files whose names hold a hash of their content. */
const HASHED = /^\/(_next\/static\/|assets\/(?!manifest\.json$))/;

/** Serves a built site as a static host would, under the path that it was built for. */
export function siteHandler(folder: string, basePath: string): RequestListener {
  // `dev` looks at the disk for each request, so a new build is served without a restart.
  const files = sirv(folder, {
    dev: true,
    etag: true,
    gzip: true,
    brotli: true,
    setHeaders: (response, path) => {
      if (HASHED.test(path)) response.setHeader("Cache-Control", "public, max-age=31536000, immutable");
    },
  });

  function notFound(response: ServerResponse): void {
    const page = join(folder, "404.html");
    response.writeHead(404, { "Content-Type": "text/html;charset=utf-8" });
    response.end(existsSync(page) ? readFileSync(page) : "Not found");
  }

  return (request, response) => {
    if (request.method !== "GET" && request.method !== "HEAD") {
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
      return;
    }
    const target = request.url ?? "/";
    const [path = ""] = target.split("?");
    if (basePath !== "" && (path === "/" || path === basePath)) {
      response.writeHead(302, { Location: `${basePath}/${target.slice(path.length)}` }).end();
      return;
    }
    if (!path.startsWith(`${basePath}/`)) return notFound(response);
    request.url = target.slice(basePath.length);
    // The site needs no ranges, and sirv throws on one that ends before it starts.
    delete request.headers.range;
    files(request, response, () => notFound(response));
  };
}
