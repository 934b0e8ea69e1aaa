import { lookup } from "mrmime";
import { encodeUtf8, fromBase64 } from "../protocol/bytes";
import type { WireRequest, WireResponse } from "../protocol/http";
import { isTextFile, type Project, type ProjectFile } from "../protocol/project";
import type { Transport } from "../protocol/reply";

/** The hosts for which a project has a folder `sites/<host>/`. */
export function otherHosts(project: Project): string[] {
  return [...new Set(project.files.flatMap(({ path }) => /^sites\/([^/]+)\/./.exec(path)?.[1] ?? []))];
}

/** Answers for the project's other sites as a static file server would. Every other host reaches `transport`. */
export function withOtherSites(transport: Transport, project: Project): Transport {
  const hosts = otherHosts(project);
  if (hosts.length === 0) return transport;
  return async (request, onEvent) => {
    if (!hosts.includes(new URL(request.url).hostname)) return transport(request, onEvent);
    const { body: whole, ...head } = answer(request, project);
    const body = request.method === "HEAD" ? new Uint8Array() : whole;
    onEvent?.({ type: "head", head });
    if (body.length > 0) onEvent?.({ type: "chunk", bytes: body });
    return { response: { ...head, body }, problem: null, chunks: null, trace: null, logs: [], ms: 0 };
  };
}

function answer(request: WireRequest, project: Project): WireResponse {
  const { hostname, pathname, search } = new URL(request.url);
  const find = (path: string): ProjectFile | undefined => project.files.find((file) => file.path === path);
  const path = `sites/${hostname}${decodePath(pathname)}`;
  const wanted = path.endsWith("/") ? `${path}index.html` : path;
  const file = find(wanted);

  if (!file && find(`${path}/index.html`)) {
    const moved = respond(301, "Moved Permanently", "text/plain", new Uint8Array());
    return { ...moved, headers: [...moved.headers, ["Location", `${pathname}/${search}`]] };
  }
  if (!file) return respond(404, "Not Found", "text/plain", encodeUtf8(`The project has no file ${wanted}.\n`));
  // Any method gets the file, so that a form can be posted to the other site.
  const bytes = isTextFile(file) ? encodeUtf8(file.text) : fromBase64(file.base64);
  return respond(200, "OK", lookup(file.path) ?? "application/octet-stream", bytes);
}

function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function respond(status: number, reason: string, type: string, body: Uint8Array): WireResponse {
  return {
    status,
    reason,
    headers: [
      ["Content-Type", type.startsWith("text/") ? `${type}; charset=utf-8` : type],
      ["Content-Length", String(body.length)],
    ],
    body,
  };
}
