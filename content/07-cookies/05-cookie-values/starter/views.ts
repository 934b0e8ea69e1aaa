import { type HttpRequest, HttpResponse } from "mini/http";

export function plain(text: string, status = 200) {
  return new HttpResponse(text, { contentType: "text/plain; charset=utf-8", status });
}

export function tonight(request: HttpRequest) {
  return plain(`Tonight: ${request.COOKIES.get("dish", "leftovers")}`);
}

export function pin(request: HttpRequest) {
  const response = plain("Pinned");
  response.setCookie("dish", request.GET.get("dish", "soup"));
  return response;
}

export function writeNote(request: HttpRequest) {
  const response = plain("Note saved");
  response.setCookie("note", encodeURIComponent(request.GET.get("text", "")));
  return response;
}

export function readNote(request: HttpRequest) {
  return plain(decodeURIComponent(request.COOKIES.get("note", "")) || "No note");
}

export function pancakes(request: HttpRequest) {
  const servings = Number(request.COOKIES.get("servings", "2"));
  const response = plain(`${servings} eggs, ${servings * 50} g flour, ${servings * 150} ml milk`);
  response.setCookie("servings", servings);
  return response;
}
