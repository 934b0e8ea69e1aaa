import { REMOVED_APIS } from "../../protocol/removed-apis";
import type { RequestUser } from "../contrib/auth/request-user";
import type { SessionBase } from "../contrib/sessions/backends/base";
import type { UploadedFile } from "../core/files/uploadedfile";
import { BadSignature } from "../core/signing";
import { lack, lackMembers, retire } from "../python/absent-names";
import { KeyError } from "../python/errors";
import { checkOptions } from "../python/options";
import type { Duration } from "../python/seconds";
import { py, repr } from "../python/values";
import type { ResolverMatch } from "../urls/resolver-match";
import { Dict, type MultiValueDict } from "../utils/datastructures";
import { HttpHeaders } from "./http-headers";
import { MediaType, parseAccept } from "./media-type";
import type { FormData } from "./multipartparser";
import { QueryDict } from "./query-dict";
import { RequestAddress } from "./request-address";
import { RequestBody } from "./request-body";
import { unsignCookie } from "./signed-cookies";

export { splitDomainPort, validateHost } from "./hosts";
export { HttpHeaders, MediaType, QueryDict };

type SignedCookieOptions = {
  /** The salt that `setSignedCookie` was given. */
  salt?: string;
  /** How old the signature may be, in seconds. */
  maxAge?: Duration | null;
};

/** What the visitor sent. Every view gets one as its first argument. */
export class HttpRequest extends RequestAddress {
  /** Middleware may add attributes of its own, as in `request.startedAt = Date.now()`. */
  [attribute: string]: unknown;

  /** This visitor's data, kept on the server between requests. `SessionMiddleware` adds it. */
  declare session: SessionBase;
  /** Who is logged in, or an `AnonymousUser`. `AuthenticationMiddleware` adds it. */
  declare user: RequestUser;
  /** Set it in a middleware, and this request is resolved with another URLconf than `ROOT_URLCONF`. */
  declare urlconf?: string | object;

  /** The method in capitals, such as `"GET"` or `"POST"`. */
  method = "";
  /** The cookies that the browser sent, by name. The visitor can put anything there. */
  COOKIES: Dict<string> = new Dict();
  /** The type of the body, without its parameters, such as `"application/json"`. */
  contentType = "";
  /** The parameters of the `Content-Type` header, such as `charset`. */
  contentParams: Dict<string> = new Dict();
  /** The pattern that matched, with its name and captures. It is `null` until the URL has been resolved. */
  resolverMatch: ResolverMatch | null = null;

  readonly #body: RequestBody;
  #encoding: string | null = null;
  #query: QueryDict | null = null;
  #form: Partial<FormData> = {};
  #headers: HttpHeaders | null = null;

  constructor(body: Uint8Array = new Uint8Array()) {
    super();
    this.#body = new RequestBody(this, body);
  }

  protected parseQuery(): QueryDict {
    return new QueryDict(null, { mutable: true });
  }

  /** The fields of the query string, whatever the method is. */
  get GET(): QueryDict {
    this.#query ??= this.parseQuery();
    return this.#query;
  }

  set GET(query: QueryDict) {
    this.#query = query;
  }

  /** The fields of a form sent with POST. It is empty for other methods, and for other bodies such as JSON. */
  get POST(): QueryDict {
    return this.#form.POST ?? this.#loadForm().POST;
  }

  set POST(fields: QueryDict) {
    this.#form.POST = fields;
  }

  /** The uploaded files. It is empty unless a form was POSTed as `multipart/form-data`. */
  get FILES(): MultiValueDict<UploadedFile> {
    return this.#form.FILES ?? this.#loadForm().FILES;
  }

  #loadForm(): FormData {
    const keep = (form: FormData) => {
      this.#form = form;
      return form;
    };
    return keep(this.#body.form(keep));
  }

  /** The form as `POST` and `FILES` would give it, without consuming the body and without throwing. */
  peekPost(): FormData {
    const { POST, FILES } = this.#form;
    return POST && FILES ? { POST, FILES } : { ...this.#body.peek(), ...this.#form };
  }

  /** The body as it was sent. Read JSON with `JSON.parse(new TextDecoder().decode(request.body))`. */
  get body(): Uint8Array {
    return this.#body.whole();
  }

  /** The next `size` bytes of the body, or all the rest. After this, `body` can no longer be read. */
  read(size: number | null = null): Uint8Array {
    return this.#body.stream().read(size);
  }

  /** The next line of the body. */
  readline(size: number | null = null): Uint8Array {
    return this.#body.stream().readline(size);
  }

  /** The remaining lines of the body. */
  readlines(): Uint8Array[] {
    return [...this.#body.stream()];
  }

  /** A loop over a request gives the lines of its body. */
  [Symbol.iterator](): Iterator<Uint8Array> {
    return this.#body.stream()[Symbol.iterator]();
  }

  /** Closes the uploaded files. */
  close(): void {
    for (const [, files] of this.#form.FILES?.lists() ?? []) for (const file of files) file.close();
  }

  /** The charset in which `GET` and `POST` are read; `null` means `DEFAULT_CHARSET`. Set it, and they are read anew. */
  get encoding(): string | null {
    return this.#encoding;
  }

  set encoding(charset: string | null) {
    this.#encoding = charset;
    this.#query = null;
    delete this.#form.POST;
  }

  /** The headers, by name in any case: `request.headers.get("User-Agent")`. */
  get headers(): HttpHeaders {
    this.#headers ??= new HttpHeaders(this.META);
    return this.#headers;
  }

  /** The types in the `Accept` header, the most wanted first. */
  get acceptedTypes(): MediaType[] {
    return parseAccept(this.headers.get("Accept", "*/*"));
  }

  /** The types in the `Accept` header, the most specific first. */
  get acceptedTypesByPrecedence(): MediaType[] {
    return this.acceptedTypes.sort((one, other) => other.specificity - one.specificity);
  }

  /** The entry of the `Accept` header that fits `mediaType` most closely, or `null`. */
  acceptedType(mediaType: string): MediaType | null {
    const wanted = new MediaType(mediaType);
    return this.acceptedTypesByPrecedence.find((range) => wanted.match(range)) ?? null;
  }

  /** Whether the `Accept` header allows a type such as `"application/json"`. Browsers allow every type. */
  accepts(mediaType: string): boolean {
    return this.acceptedType(mediaType) !== null;
  }

  /** Which of the types that you can send the client wants most, or `null` when it accepts none. */
  getPreferredType(mediaTypes: readonly string[]): string | null {
    const ranking = this.acceptedTypes.map(String);
    const rank = (type: string) => ranking.indexOf(String(this.acceptedType(type)));
    return mediaTypes.filter((type) => this.accepts(type)).sort((one, other) => rank(one) - rank(other))[0] ?? null;
  }

  /** The value of a signed cookie. Throws `KeyError` when it is missing and `BadSignature` when it was changed. */
  getSignedCookie(key: string, options?: SignedCookieOptions): string;
  /** The value of a signed cookie, or `default` when it is missing, changed or too old. */
  getSignedCookie<Fallback>(key: string, options: SignedCookieOptions & { default: Fallback }): string | Fallback;
  getSignedCookie(key: string, options: SignedCookieOptions & { default?: unknown } = {}): unknown {
    checkOptions("HttpRequest.get_signed_cookie", options, ["default", "salt", "maxAge"]);
    try {
      return unsignCookie(key, this.COOKIES.require(key), options.salt ?? "", options.maxAge ?? null);
    } catch (error) {
      if ("default" in options && (error instanceof KeyError || error instanceof BadSignature)) return options.default;
      throw error;
    }
  }

  override toString(): string {
    const path = this.getFullPath();
    return `<${this.constructor.name}${this.method && path && `: ${this.method} ${repr(path)}`}>`;
  }

  [py.repr](): string {
    return this.toString();
  }

  [py.peek](): string {
    return this.toString();
  }
}

for (const name of ["isAjax", "is_ajax"]) retire(HttpRequest, name, REMOVED_APIS.isAjax);
retire(HttpRequest, "REQUEST", REMOVED_APIS.requestREQUEST);
for (const name of ["rawPostData", "raw_post_data"]) retire(HttpRequest, name, REMOVED_APIS.rawPostData);
lack(HttpRequest, "uploadHandlers", "upload handlers");
lack(HttpRequest, "parseFileUpload", "upload handlers");

lackMembers(HttpRequest, "auser");
