import type { Header, ResponseHead } from "../../protocol/http";
import { encode } from "../python/codecs";
import type { HttpResponseBase } from "./response-base";

/** Django lets a character beyond Latin-1 into a cookie, and the server then fails to send it. */
function sendable(value: string): string {
  try {
    encode(value, "latin-1");
    return value;
  } catch (error) {
    const advice =
      "A cookie can hold only Latin-1 characters. Percent-encode the value, and decode it when you read it.";
    throw Object.assign(error as Error, { advice });
  }
}

/** The status line and the headers that the application hands to its server. */
export function responseHead(response: HttpResponseBase): ResponseHead {
  const cookies = response.cookies.values().map((cookie): Header => ["Set-Cookie", sendable(cookie.outputString())]);
  return { status: response.statusCode, reason: response.reasonPhrase, headers: [...response.items(), ...cookies] };
}
