import { type HttpRequest, HttpResponse } from "mini/http";

export function counter(request: HttpRequest) {
  const sender = request.headers.get("X-Sender", "stranger");
  if (request.method === "POST") {
    const text = `Thank you, ${sender}. We will deliver: ${new TextDecoder().decode(request.body)}`;
    return new HttpResponse(text, { contentType: "text/plain", status: 202 });
  }
  const text = `Good morning, ${sender}.`;
  return new HttpResponse(text, { contentType: "text/plain", headers: { "X-Next-Collection": "17:30" } });
}

export function scale(request: HttpRequest) {
  return new HttpResponse("The scale is out of order.", { contentType: "text/plain", status: 503 });
}
