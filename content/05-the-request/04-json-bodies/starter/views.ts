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

export function clock(request: HttpRequest) {
  const data = JSON.parse(new TextDecoder().decode(request.body));
  return new JsonResponse({ seconds: data.minutes * 60 });
}
