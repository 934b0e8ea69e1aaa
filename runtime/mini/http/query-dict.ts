import { REMOVED_APIS } from "../../protocol/removed-apis";
import { settings } from "../conf";
import { TooManyFieldsSent } from "../core/exceptions";
import { retire } from "../python/absent-names";
import { decode, encode } from "../python/codecs";
import { AttributeError, catching, UnicodeDecodeError } from "../python/errors";
import { checkOptions } from "../python/options";
import { parseQsl, quote, quotePlus } from "../python/urllib";
import { str, typeName } from "../python/values";
import { MultiValueDict } from "../utils/datastructures";

export type QueryDictOptions = {
  /** Whether it may be changed. */
  mutable?: boolean;
  /** The charset of its percent escapes; `DEFAULT_CHARSET` unless given. */
  encoding?: string | null;
};

export function checkFieldCount(count: number): void {
  if (count > (settings.DATA_UPLOAD_MAX_NUMBER_FIELDS ?? Number.POSITIVE_INFINITY)) {
    throw new TooManyFieldsSent("The number of GET/POST parameters exceeded settings.DATA_UPLOAD_MAX_NUMBER_FIELDS.");
  }
}

function textOf(query: unknown, encoding: string): string {
  if (query instanceof Uint8Array) {
    return catching([UnicodeDecodeError], () => decode(query, encoding), null) ?? decode(query, "latin-1");
  }
  if (typeof query === "string" || query instanceof String) return String(query);
  throw new TypeError(`QueryDict() takes a query string such as "a=1&b=2", not a ${typeName(query)}`);
}

/**
 * The fields of a query string or a form, as in `request.GET` and `request.POST`. A key can come several times:
 * `get` gives its last value and `getlist` all of them. Those of a request cannot be changed; `copy` them first.
 */
export class QueryDict extends MultiValueDict<string> {
  /** The charset of percent escapes, for reading and for `urlencode`. */
  encoding: string;
  /** Django's own switch, under its own name, because much code on the web flips it. Prefer `copy`. */
  _mutable = true;

  constructor(query: string | Uint8Array | null = null, options: QueryDictOptions = {}) {
    super();
    checkOptions("QueryDict.__init__", options, ["mutable", "encoding"]);
    this.encoding = options.encoding || settings.DEFAULT_CHARSET;
    const text = textOf(query ?? "", this.encoding);
    if (text) checkFieldCount(text.split("&").length);
    for (const [key, value] of parseQsl(text, { keepBlankValues: true, encoding: this.encoding })) {
      this.appendlist(key, value);
    }
    this._mutable = options.mutable ?? false;
  }

  /** A `QueryDict` with the same value for each key. A key that is given twice gets it twice. */
  static fromkeys(keys: Iterable<string>, options: { value?: string } & QueryDictOptions = {}): QueryDict {
    checkOptions("QueryDict.fromkeys", options, ["value", "mutable", "encoding"]);
    const { value = "", mutable = false, encoding } = options;
    const made = new QueryDict(null, { mutable: true, encoding });
    for (const key of keys) made.appendlist(key, value);
    made._mutable = mutable;
    return made;
  }

  protected override beforeChange(): void {
    if (!this._mutable) throw new AttributeError("This QueryDict instance is immutable");
  }

  protected override accept(value: string | Uint8Array): string {
    return value instanceof Uint8Array ? decode(value, this.encoding, "replace") : value;
  }

  /** A copy that can be changed. */
  override copy(): QueryDict {
    const copy = new QueryDict(null, { mutable: true, encoding: this.encoding });
    for (const [key, values] of this.lists()) copy.setlist(key, values);
    return copy;
  }

  /** The query string, without the `?`. Characters in `safe` are left unescaped; with any, a space is `%20`, not `+`. */
  urlencode(options: string | { safe?: string | null } = {}): string {
    if (typeof options === "string") return this.urlencode({ safe: options });
    checkOptions("QueryDict.urlencode", options, ["safe"]);
    const escaped = (value: unknown) => {
      const bytes = encode(str(value), this.encoding);
      return options.safe ? quote(bytes, options.safe) : quotePlus(bytes);
    };
    return this.lists()
      .flatMap(([key, values]) => values.map((value) => `${escaped(key)}=${escaped(value)}`))
      .join("&");
  }
}

retire(QueryDict, "hasKey", REMOVED_APIS.hasKey);
