import { settings } from "../conf";
import { BadRequest, TooManyFilesSent } from "../core/exceptions";
import { BytesIO } from "../io";
import { int } from "../python/values";
import { type Dict, MultiValueDict } from "../utils/datastructures";
import { RawPostDataException } from "./exceptions";
import { checkDataSize, type FormData, MultiPartParserError, parseMultipart } from "./multipartparser";
import { QueryDict } from "./query-dict";

/** What a body needs to know of its request. */
type Envelope = { method: string; contentType: string; encoding: string | null; META: Dict<string> };

function emptyForm(encoding: string | null = null): FormData {
  return { POST: new QueryDict(null, { encoding }), FILES: new MultiValueDict() };
}

/** The body of a request. It is a stream: once read as one, it is gone, unless `whole` has kept it. */
export class RequestBody {
  readonly #bytes: Uint8Array;
  readonly #stream: BytesIO;
  #consumed = false;
  #kept = false;

  constructor(
    private readonly request: Envelope,
    bytes: Uint8Array,
  ) {
    this.#bytes = bytes;
    this.#stream = new BytesIO(bytes);
  }

  stream(): BytesIO {
    this.#consumed = true;
    return this.#stream;
  }

  whole(): Uint8Array {
    if (this.#kept) return this.#bytes;
    if (this.#consumed)
      throw new RawPostDataException("You cannot access body after reading from request's data stream");
    checkDataSize(int(this.request.META.get("CONTENT_LENGTH") || 0));
    this.#kept = true;
    return this.#bytes;
  }

  /** `onBroken` gets the form to use from then on, so that the error page can look at the request safely. */
  form(onBroken: (form: FormData) => void): FormData {
    const { method, contentType, encoding, META } = this.request;
    if (method !== "POST" || (this.#consumed && !this.#kept)) return emptyForm(encoding);
    if (contentType === "application/x-www-form-urlencoded") {
      if (encoding !== null && encoding.toLowerCase() !== "utf-8") {
        throw new BadRequest(
          "HTTP requests with the 'application/x-www-form-urlencoded' content type must be UTF-8 encoded.",
        );
      }
      return { POST: new QueryDict(this.whole(), { encoding: "utf-8" }), FILES: new MultiValueDict() };
    }
    if (contentType !== "multipart/form-data") return emptyForm(encoding);
    try {
      const read = () => (this.#kept || this.#bytes.length === 0 ? this.#bytes : this.stream().read());
      return parseMultipart(META.get("CONTENT_TYPE", ""), read, encoding ?? settings.DEFAULT_CHARSET);
    } catch (error) {
      if (error instanceof MultiPartParserError || error instanceof TooManyFilesSent) onBroken(emptyForm());
      throw error;
    }
  }

  /** What `form` would give on an untouched body; an empty form where it would throw. */
  peek(): FormData {
    try {
      return new RequestBody(this.request, this.#bytes).form(() => {});
    } catch {
      return emptyForm();
    }
  }
}
