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
  if (request.method === "GET") {
    return new HttpResponse("", { status: 405, headers: { Allow: "POST" } });
  }
  const size = request.body.length;
  if (size === 0) {
    return new HttpResponse("There is no letter.", { contentType: "text/plain", status: 400 });
  }
  const stamps = size <= 20 ? "1" : "2";
  return new HttpResponse(`${size} bytes`, { contentType: "text/plain", headers: { "X-Stamps": stamps } });
}
