import { type HttpRequest, JsonResponse } from "mini/http";
import { methodDecorator } from "mini/utils/decorators";
import { View } from "mini/views";
import { csrfExempt } from "mini/views/decorators/csrf";
import { Key } from "./models";

type Details = { fields?: object; headers?: Record<string, string> };

/** Throw it anywhere under an ApiView, and the client gets it as JSON. */
export class Refusal extends Error {
  response: JsonResponse;

  constructor(status: number, message: string, { fields, headers }: Details = {}) {
    super(message);
    const body = fields ? { error: message, fields } : { error: message };
    this.response = new JsonResponse(body, { status, headers });
  }
}

export function readJson(request: HttpRequest): Record<string, unknown> {
  if (request.contentType !== "application/json") throw new Refusal(415, "Send application/json.");
  let data;
  try {
    data = JSON.parse(new TextDecoder().decode(request.body));
  } catch {
    throw new Refusal(400, "That is not JSON.");
  }
  if (typeof data !== "object" || data === null || Array.isArray(data)) throw new Refusal(400, "Send a JSON object.");
  return data;
}

function requireKey(request: HttpRequest) {
  const secret = /^Bearer (.+)$/i.exec(request.headers.get("Authorization", ""))?.[1];
  const key = secret ? Key.objects.filter({ secret }).first() : null;
  if (!key) throw new Refusal(401, "Send a key that we know.", { headers: { "WWW-Authenticate": "Bearer" } });
  if (!key.mayWrite) throw new Refusal(403, "This key may not make changes.");
}

export class ApiView extends View {
  // No cookie gives any rights here, so a forged request has nothing to borrow.
  @methodDecorator(csrfExempt)
  async dispatch(request: HttpRequest, captures = {}) {
    try {
      if (request.method === "POST") requireKey(request);
      return await super.dispatch(request, captures);
    } catch (error) {
      if (error instanceof Refusal) return error.response;
      throw error;
    }
  }

  async httpMethodNotAllowed(request: HttpRequest): Promise<never> {
    const allowed = (await super.httpMethodNotAllowed(request)).headers.require("Allow");
    throw new Refusal(405, `${request.method} is not allowed here.`, { headers: { Allow: allowed } });
  }
}
