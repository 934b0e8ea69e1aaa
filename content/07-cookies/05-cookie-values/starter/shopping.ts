import type { HttpRequest } from "mini/http";
import { plain } from "./views";

function readItems(request: HttpRequest) {
  const stored = request.COOKIES.get("shopping");
  return stored ? stored.split(",") : [];
}

export function show(request: HttpRequest) {
  return plain(readItems(request).join("\n"));
}

export function add(request: HttpRequest) {
  const items = [...readItems(request), request.GET.get("item", "milk")];
  const response = plain("Added");
  response.setCookie("shopping", items.join(","));
  return response;
}
