import type { HttpRequest, HttpResponseBase } from "../http";
import { getConditionalResponse, setResponseEtag } from "../utils/cache";
import { listIn } from "../utils/cache/vary";
import { MiddlewareMixin } from "../utils/deprecation";
import { parseHttpDateSafe } from "../utils/http";

/** Gives responses an `ETag`, and answers 304 when the client already has the same version. */
export class ConditionalGetMiddleware extends MiddlewareMixin {
  override processResponse(request: HttpRequest, response: HttpResponseBase): HttpResponseBase {
    if (request.method !== "GET") return response;
    const mayBeStored = !listIn(response, "Cache-Control").some((directive) => directive.toLowerCase() === "no-store");
    if (mayBeStored && !response.has("ETag")) setResponseEtag(response);
    const etag = response.get("ETag");
    const lastModified = parseHttpDateSafe(response.get("Last-Modified"));
    if (!etag && !lastModified) return response;
    return getConditionalResponse(request, { etag, lastModified, response }) ?? response;
  }
}
