import type { HttpResponseBase } from "../../http";

/** A response that renders its template late, such as a `TemplateResponse`. */
export type DeferredResponse = HttpResponseBase & {
  render(): HttpResponseBase;
  addPostRenderCallback(callback: (response: HttpResponseBase) => unknown): void;
};

export function isDeferred(response: unknown): response is DeferredResponse {
  return typeof (response as Partial<DeferredResponse> | null)?.render === "function";
}
