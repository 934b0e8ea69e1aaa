import type { Header, ResponseHead } from "../../protocol/http";
import type { HttpResponseBase } from "./response-base";

/** The status line and the headers that the application hands to its server. */
export function responseHead(response: HttpResponseBase): ResponseHead {
  const cookies = response.cookies.values().map((cookie): Header => ["Set-Cookie", cookie.outputString()]);
  return { status: response.statusCode, reason: response.reasonPhrase, headers: [...response.items(), ...cookies] };
}
