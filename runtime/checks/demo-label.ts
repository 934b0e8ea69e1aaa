import type { Demo } from "./schema";

/** The demo's first request, such as `GET /hello/`, for a button with no label of its own. */
export function demoLabel(demo: Demo): string {
  const request = demo.steps.find((step) => step.request)?.request;
  return request ? `${(request.method ?? "GET").toUpperCase()} ${request.url}` : "Play";
}
