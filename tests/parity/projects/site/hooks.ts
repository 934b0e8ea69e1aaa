import { DjangoJSONEncoder } from "mini/core/serializers/json";
import * as json from "mini/json";

export function shop(request) {
  return { shop: `<${request.path}>`, word: "the processor's" };
}

export class SetEncoder extends DjangoJSONEncoder {
  default(value) {
    return value instanceof Set ? [...value].sort() : super.default(value);
  }
}

export class BoxingSerializer {
  dumps(data) {
    return new TextEncoder().encode(json.dumps([data]));
  }

  loads(stored) {
    return json.loads(stored)[0];
  }
}
