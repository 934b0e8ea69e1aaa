import { settings } from "../conf";
import type { HttpRequest, HttpResponseBase } from "../http";
import { MiddlewareMixin } from "../utils/deprecation";

/** Sets `X-Frame-Options`, which tells browsers not to show the page inside another site's frame. */
export class XFrameOptionsMiddleware extends MiddlewareMixin {
  override processResponse(request: HttpRequest, response: HttpResponseBase): HttpResponseBase {
    const exempt = (response as { xframeOptionsExempt?: boolean }).xframeOptionsExempt;
    if (!exempt) response.setdefault("X-Frame-Options", this.getXframeOptionsValue(request, response));
    return response;
  }

  /** The header's value: the `X_FRAME_OPTIONS` setting, unless a subclass decides otherwise. */
  getXframeOptionsValue(_request: HttpRequest, _response: HttpResponseBase): string {
    return settings.X_FRAME_OPTIONS.toUpperCase();
  }
}
