import { HttpResponse } from "mini/http";

/** What `action` returns, or the name and message of what it throws. */
export function attempt(action) {
  try {
    return action() ?? null;
  } catch (error) {
    return { error: error.name, message: error.message };
  }
}

/** A view that answers a JSON list of inputs with the list of what `fn(input, request)` gives. */
export function probe(fn) {
  const view = (request) => {
    const inputs = JSON.parse(new TextDecoder().decode(request.read()));
    return new HttpResponse(JSON.stringify(inputs.map((input) => attempt(() => fn(input, request)))));
  };
  return Object.assign(view, { csrfExempt: true });
}
