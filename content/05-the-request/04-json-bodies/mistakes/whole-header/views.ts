import { type HttpRequest, JsonResponse, QueryDict } from "mini/http";

export function byForm(request: HttpRequest) {
  return new JsonResponse({ fields: request.POST.dict(), bytes: request.body.length });
}

export function byHand(request: HttpRequest) {
  return new JsonResponse({ fields: new QueryDict(request.body).dict() });
}

export function move(request: HttpRequest) {
  const data = JSON.parse(new TextDecoder().decode(request.body));
  return new JsonResponse({ played: `${data.from}-${data.to}` });
}

function refuse(message: string, status = 400) {
  return new JsonResponse({ error: message }, { status });
}

export function clock(request: HttpRequest) {
  if (request.headers.get("Content-Type") !== "application/json") return refuse("Send application/json.", 415);
  let data;
  try {
    data = JSON.parse(new TextDecoder().decode(request.body));
  } catch {
    return refuse("That is not JSON.");
  }
  const minutes = data?.minutes;
  if (!Number.isInteger(minutes) || minutes < 1) {
    return refuse("minutes must be a whole number, 1 or more.");
  }
  return new JsonResponse({ seconds: minutes * 60 });
}
