import { type HttpRequest, JsonResponse } from "mini/http";
import { View } from "mini/views";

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

export class ApiView extends View {
  async dispatch(request: HttpRequest, captures = {}) {
    try {
      return await super.dispatch(request, captures);
    } catch (error) {
      if (error instanceof Refusal) return error.response;
      throw error;
    }
  }
}
