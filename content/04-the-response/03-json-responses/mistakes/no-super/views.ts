import { DjangoJSONEncoder } from "mini/core/serializers/json";
import { type HttpRequest, JsonResponse } from "mini/http";
import { Place, SIGHTINGS } from "./sightings";

export function rarest(request: HttpRequest) {
  const sighting = SIGHTINGS[0];
  return new JsonResponse({ bird: sighting.bird, seen: sighting.seen, confirmed: null });
}

export function readable(request: HttpRequest) {
  const options = { ensureAscii: false, indent: 2 };
  return new JsonResponse({ bird: SIGHTINGS[0].bird }, { jsonDumpsParams: options });
}

export function names(request: HttpRequest) {
  return new JsonResponse(SIGHTINGS.map((sighting) => sighting.bird));
}

export function whole(request: HttpRequest) {
  return new JsonResponse(SIGHTINGS[0]);
}

class PlaceEncoder extends DjangoJSONEncoder {
  default(value: unknown) {
    if (value instanceof Place) return `${value.latitude},${value.longitude}`;
    return super.default(value);
  }
}

export function encoded(request: HttpRequest) {
  return new JsonResponse(SIGHTINGS[0], { encoder: PlaceEncoder });
}

class MapEncoder extends DjangoJSONEncoder {
  default(value: unknown) {
    if (value instanceof Place) return [value.longitude, value.latitude];
    return null;
  }
}

export function flocks(request: HttpRequest, { least }: { least: number }) {
  if (least === 0) {
    return new JsonResponse({ error: "A flock has at least one bird." }, { status: 400 });
  }
  const found = SIGHTINGS.filter((sighting) => sighting.count >= least);
  const options = { ensureAscii: false };
  return new JsonResponse(found, { safe: false, encoder: MapEncoder, jsonDumpsParams: options });
}
