import { AttributeError } from "../python/errors";
import { truthy } from "../python/values";
import { HttpResponse } from "./response";
import type { ResponseOptions } from "./response-base";

function refuseContent(content: unknown): void {
  if (truthy(content)) throw new AttributeError("You cannot set content to a 304 (Not Modified) response");
}

/** 304: the copy that the browser has is still good. It has no body. */
export class HttpResponseNotModified extends HttpResponse {
  static override statusCode = 304;

  constructor(content: unknown = "", options: ResponseOptions = {}) {
    super([], options);
    refuseContent(content);
    this.remove("Content-Type");
  }

  override get content(): Uint8Array {
    return super.content;
  }

  override set content(content: unknown) {
    refuseContent(content);
    super.content = [];
  }
}

/** 400: the request is malformed. */
export class HttpResponseBadRequest extends HttpResponse {
  static override statusCode = 400;
}

/** 403: the visitor may not do this. */
export class HttpResponseForbidden extends HttpResponse {
  static override statusCode = 403;
}

/** 404 with a body of your own. To get the site's 404 page, throw `Http404`. */
export class HttpResponseNotFound extends HttpResponse {
  static override statusCode = 404;
}

/** 405: the URL is right and the method is not. `new HttpResponseNotAllowed(["GET", "POST"])` sets `Allow`. */
export class HttpResponseNotAllowed extends HttpResponse {
  static override statusCode = 405;

  constructor(permittedMethods: Iterable<string>, options: ResponseOptions & { content?: unknown } = {}) {
    const { content, ...rest } = options;
    super(content, rest);
    if (permittedMethods === undefined) {
      throw new TypeError(
        "HttpResponseNotAllowed.__init__() missing 1 required positional argument: 'permitted_methods'",
      );
    }
    this.set("Allow", [...permittedMethods].join(", "));
  }

  protected override describe(): string {
    return `[${this.require("Allow")}] ${super.describe()}`;
  }
}

/** 410: it was here, and will not come back. */
export class HttpResponseGone extends HttpResponse {
  static override statusCode = 410;
}

/** 500: the fault is the server's. */
export class HttpResponseServerError extends HttpResponse {
  static override statusCode = 500;
}
