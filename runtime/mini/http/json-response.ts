import { DjangoJSONEncoder } from "../core/serializers/json";
import { type DumpsOptions, dumps, isDict, type JSONEncoder } from "../python/json";
import { HttpResponse } from "./response";
import { checkResponseOptions, type ResponseOptions } from "./response-base";

export type JsonResponseOptions = ResponseOptions & {
  /** A subclass of `DjangoJSONEncoder`, to write further kinds of value. */
  encoder?: typeof JSONEncoder;
  /** Set it to `false` to send an array, or anything else that is not an object. */
  safe?: boolean;
  /** How the JSON is written, such as `{ indent: 2, ensureAscii: false }`. */
  jsonDumpsParams?: DumpsOptions | null;
};

/** A response whose body is `data` as JSON, with the type `application/json`. */
export class JsonResponse extends HttpResponse {
  constructor(data: unknown, options: JsonResponseOptions = {}) {
    checkResponseOptions(options, ["encoder", "safe", "jsonDumpsParams"]);
    const {
      encoder = DjangoJSONEncoder,
      safe = true,
      jsonDumpsParams,
      contentType = "application/json",
      ...rest
    } = options;
    if (safe && !isDict(data)) {
      throw new TypeError("In order to allow non-dict objects to be serialized set the safe parameter to False.");
    }
    super(dumps(data, { cls: encoder, ...jsonDumpsParams }), { contentType, ...rest });
  }
}
