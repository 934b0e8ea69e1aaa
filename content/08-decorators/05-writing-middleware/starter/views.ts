import { wraps } from "mini/functools";
import type { HttpRequest } from "mini/http";
import type { ViewFunction } from "mini/urls";
import { requirePOST } from "mini/views/decorators/http";
import { CLOSED, plain, TOTALS } from "./bridge";

type Lane = { lane: number };

function branded<C>(view: ViewFunction<C>): ViewFunction<C> {
  return wraps(view)(async (request, captures) => {
    const response = await view(request, captures);
    response.headers.set("X-Operator", "Estuary Crossings");
    return response;
  });
}

export const toll = branded(function toll(request: HttpRequest, { lane }: Lane) {
  return plain(`Lane ${lane}: £2.50, please`);
});

export const camera = branded(function camera() {
  throw new Error("A gull is sitting on the camera");
});

export const closeLane = requirePOST(function closeLane(request: HttpRequest, { lane }: Lane) {
  CLOSED.add(lane);
  return plain(`Closed lane ${lane}`);
});

export const openLane = requirePOST(function openLane(request: HttpRequest, { lane }: Lane) {
  CLOSED.delete(lane);
  return plain(`Opened lane ${lane}`);
});

export function traffic(request: HttpRequest) {
  return plain(`Vehicles so far: ${TOTALS.vehicles}`);
}
