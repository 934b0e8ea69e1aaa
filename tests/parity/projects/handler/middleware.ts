import { MiddlewareNotUsed, PermissionDenied } from "mini/core/exceptions";
import { HttpResponse, HttpResponseBase, JsonResponse } from "mini/http";
import { MiddlewareMixin } from "mini/utils/deprecation";

class KeyError extends Error {}

export function stampRequest(getResponse) {
  return (request) => {
    request.stamp = "seen";
    if (request.GET.get("at") === "gate") return new HttpResponse("gate", { status: 418 });
    if (request.GET.get("at") === "deny") throw new PermissionDenied("denied");
    if (request.GET.get("at") === "elsewhere") request.urlconf = "app.handlers";
    const response = getResponse(request);
    if (!(response instanceof HttpResponseBase) && typeof response === "object") return new JsonResponse(response);
    response.set("X-Stamp", "1");
    response.setCookie("stamp", "1");
    return response;
  };
}

export function unused() {
  throw new MiddlewareNotUsed();
}

export class Outer {
  constructor(readonly getResponse) {}

  call(request) {
    const response = this.getResponse(request);
    if (request.GET.get("at") === "rewrite") {
      response.statusCode = 202;
      response.content = "rewritten";
    }
    return response;
  }

  processView(request, view, args, kwargs) {
    console.log("outer view", view.name, args.length, Object.keys(kwargs).length);
    return request.GET.get("at") === "view" ? new HttpResponse("instead") : null;
  }

  processException(request, exception) {
    console.log("outer exception", exception.constructor.name);
    return request.GET.get("at") === "rescue" ? new HttpResponse("rescued", { status: 503 }) : null;
  }

  processTemplateResponse(request, response) {
    response.contextData.word += " outer";
    return request.GET.get("at") === "forget" ? null : response;
  }
}

export class Inner extends MiddlewareMixin {
  processRequest(request) {
    return request.GET.get("at") === "request" ? new HttpResponse("early", { status: 401 }) : null;
  }

  processView() {
    console.log("inner view");
  }

  processException() {
    console.log("inner exception");
  }

  processTemplateResponse(_request, response) {
    response.contextData.word += " inner";
    return response;
  }

  processResponse(request, response) {
    if (request.GET.get("at") === "response") throw new KeyError("late");
    response.set("X-Inner", "1");
    return response;
  }
}
