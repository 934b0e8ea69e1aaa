import { lackMembers } from "../python/absent-names";
import { title } from "../python/strings";
import { CaseInsensitiveMapping, type Mapping } from "../utils/datastructures";

const UNPREFIXED = ["CONTENT_TYPE", "CONTENT_LENGTH"];

/** The headers of a request. Case does not matter, and `user_agent` finds `User-Agent`. */
export class HttpHeaders extends CaseInsensitiveMapping<string> {
  constructor(meta: Mapping<string>) {
    super();
    for (const [key, value] of meta.items()) {
      const name = key.startsWith("HTTP_") ? key.slice("HTTP_".length) : UNPREFIXED.includes(key) ? key : "";
      if (name) this.store(title(name.replaceAll("_", "-")), value);
    }
  }

  /** The key of a header in `request.META`: `X-Token` becomes `HTTP_X_TOKEN`. */
  static toWsgiName(header: string): string {
    const name = header.replaceAll("-", "_").toUpperCase();
    return UNPREFIXED.includes(name) ? name : `HTTP_${name}`;
  }

  protected override fold(key: string): string {
    return super.fold(key).replaceAll("_", "-");
  }
}

lackMembers(HttpHeaders, "HTTP_PREFIX UNPREFIXED_HEADERS copy parseHeaderName toAsgiName toAsgiNames toWsgiNames");
