import type { HttpRequest } from "mini/http";

export function shop(request: HttpRequest) {
  return { phone: "01632 960488" };
}
