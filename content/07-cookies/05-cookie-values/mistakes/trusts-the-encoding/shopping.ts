import type { HttpRequest } from "mini/http";
import { plain } from "./views";

// Browsers allow 4,096 bytes, and the name counts too.
const LIMIT = 4000;

function readItems(request: HttpRequest) {
  const stored = request.COOKIES.get("shopping");
  return stored ? stored.split("|").map(decodeURIComponent) : [];
}

export function show(request: HttpRequest) {
  return plain(readItems(request).join("\n"));
}

export function add(request: HttpRequest) {
  const items = [...readItems(request), request.GET.get("item", "milk")];
  const value = items.map(encodeURIComponent).join("|");
  if (value.length > LIMIT) return plain("The list is full", 400);
  const response = plain("Added");
  response.setCookie("shopping", value);
  return response;
}
