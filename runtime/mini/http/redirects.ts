import { DisallowedRedirect } from "../core/exceptions";
import { urlsplit } from "../python/urlsplit";
import { len } from "../python/values";
import { iriToUri } from "../utils/encoding";
import type { LazyString } from "../utils/functional";
import { HttpResponse } from "./response";
import { checkResponseOptions, type ResponseOptions } from "./response-base";

export type RedirectOptions = ResponseOptions & {
  /** Has the browser repeat the method and the body at the new URL: 307 in place of 302, and 308 in place of 301. */
  preserveRequest?: boolean;
  content?: unknown;
};

const MAX_LENGTH = 16_384;

export class HttpResponseRedirectBase extends HttpResponse {
  static allowedSchemes = ["http", "https", "ftp"];
  static statusCodePreserveRequest = 307;

  constructor(url: string | LazyString, options: RedirectOptions = {}) {
    checkResponseOptions(options, ["preserveRequest", "content"]);
    const { preserveRequest, content, ...rest } = options;
    super(content, rest);
    // Django lets None through, and sends the visitor to a page called "None".
    this.set("Location", url === null ? url : iriToUri(url));
    if (len(String(url)) > MAX_LENGTH)
      throw new DisallowedRedirect(`Unsafe redirect exceeding ${MAX_LENGTH} characters`);
    const { scheme } = urlsplit(String(url));
    if (scheme && !new.target.allowedSchemes.includes(scheme)) {
      throw new DisallowedRedirect(`Unsafe redirect to URL with protocol '${scheme}'`);
    }
    if (preserveRequest) this.statusCode = new.target.statusCodePreserveRequest;
  }

  /** Where it leads: the `Location` header. */
  get url(): string {
    return this.require("Location");
  }

  protected override describe(): string {
    return `${super.describe()}, url="${this.url}"`;
  }
}

/** 302: sends the browser to another URL, this time. */
export class HttpResponseRedirect extends HttpResponseRedirectBase {
  static override statusCode = 302;
}

/** 301: sends the browser to another URL for good. Browsers remember it. */
export class HttpResponsePermanentRedirect extends HttpResponseRedirectBase {
  static override statusCode = 301;
  static override statusCodePreserveRequest = 308;
}
