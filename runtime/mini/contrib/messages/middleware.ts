import { settings } from "../../conf";
import type { HttpRequest, HttpResponseBase } from "../../http";
import { ValueError } from "../../python/errors";
import { MiddlewareMixin } from "../../utils/deprecation";
import { defaultStorage } from "./storage";
import type { BaseStorage } from "./storage/base";

/** Lets views add messages. On the way out it stores those that no page has shown yet. */
export class MessageMiddleware extends MiddlewareMixin {
  override processRequest(request: HttpRequest): undefined {
    request._messages = defaultStorage(request);
  }

  override processResponse(request: HttpRequest, response: HttpResponseBase): HttpResponseBase {
    const unstored = (request._messages as BaseStorage | undefined)?.update(response) ?? [];
    if (unstored.length > 0 && settings.DEBUG) throw new ValueError("Not all temporary messages could be stored.");
    return response;
  }
}
