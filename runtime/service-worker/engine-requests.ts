import { ENGINE_PATH } from "../transport/address";
import { scope } from "./events";

export function isForEngine(request: Request): boolean {
  return request.url.startsWith(scope.registration.scope + ENGINE_PATH);
}

/** Tells the page that its request reached no handler, so that it can send it again. */
export function unanswered(): Response {
  return new Response(null, { status: 204 });
}
