import { JSONEncoder } from "../../python/json";

/** The encoder of `JsonResponse`. Beyond plain JSON it writes dates and times, durations, decimals and lazy text. */
export class DjangoJSONEncoder extends JSONEncoder {
  override default(value: unknown): unknown {
    if (value instanceof Date) return value.toISOString().replace(".000Z", "Z");
    const { toJSON } = value as { toJSON?: unknown };
    return typeof toJSON === "function" ? toJSON.call(value) : super.default(value);
  }
}
