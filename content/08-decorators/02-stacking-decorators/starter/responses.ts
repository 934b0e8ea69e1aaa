import { HttpResponse } from "mini/http";

export function plain(text: string, status = 200) {
  return new HttpResponse(text, { contentType: "text/plain; charset=utf-8", status });
}
