import { BadRequest, PermissionDenied, SuspiciousOperation } from "mini/core/exceptions";
import {
  FileResponse,
  Http404,
  type HttpRequest,
  HttpResponse,
  HttpResponseBadRequest,
  HttpResponseForbidden,
  HttpResponseGone,
  HttpResponseNotAllowed,
  HttpResponseNotFound,
  HttpResponseNotModified,
  HttpResponsePermanentRedirect,
  HttpResponseRedirect,
  HttpResponseServerError,
  JsonResponse,
  StreamingHttpResponse,
} from "mini/http";
import { BytesIO } from "mini/io";
import { redirect } from "mini/shortcuts";
import { raised } from "./raised";

const ERRORS = new Map<string, new (message: string) => Error>([
  ["missing", Http404],
  ["denied", PermissionDenied],
  ["bad", BadRequest],
  ["suspicious", SuspiciousOperation],
]);

export function receipt(request: HttpRequest) {
  return new HttpResponse("One pot of tea", {
    contentType: "text/plain; charset=utf-8",
    status: 201,
    reason: "Brewed",
    headers: { "X-Table": "4" },
  });
}

export function order(request: HttpRequest, { pk }: { pk: number }) {
  return new JsonResponse({ order: pk });
}

export function badHeader(request: HttpRequest) {
  return new HttpResponse("", { headers: { "X-Note": "two\nlines" } });
}

export function priceList(request: HttpRequest) {
  const file = new BytesIO(new TextEncoder().encode("tea,2\njam,3\n"));
  return new FileResponse(file, { asAttachment: true, filename: "prices.csv" });
}

export function countdown(request: HttpRequest) {
  function* lines() {
    for (const number of [3, 2, 1]) yield `${number}\n`;
  }
  return new StreamingHttpResponse(lines(), { contentType: "text/plain" });
}

export function fail(request: HttpRequest, { kind }: { kind: string }): never {
  throw new (ERRORS.get(kind) ?? Error)("No tea today");
}

function statusAndUrl(response: HttpResponseRedirect) {
  return [response.statusCode, response.url];
}

export function reading(request: HttpRequest) {
  const response = new HttpResponse("Café", { status: 201 });
  return new JsonResponse({
    status_code: response.statusCode,
    reason_phrase: response.reasonPhrase,
    content: [...response.content],
    text: response.text,
    tell: response.tell(),
    charset: response.charset,
    streaming: response.streaming,
    header: response.require("content-type"),
    "header, missing": raised(() => response.require("ETag")),
    get: response.get("ETag", "none"),
    has_header: response.hasHeader("ETag"),
    items: response.items(),
  });
}

export function changing(request: HttpRequest) {
  let response: HttpResponse;
  const rows: Record<string, unknown> = {};

  response = new HttpResponse("Tea", { headers: { "X-Table": "4" } });
  response.write("pot");
  rows.write = [response.text, response.get("X-Table")];

  response = new HttpResponse("Tea", { headers: { "X-Table": "4" } });
  response.writelines(["cup", "s"]);
  rows.writelines = [response.text, response.get("X-Table")];

  response = new HttpResponse("Tea", { headers: { "X-Table": "4" } });
  response.content = "Jam";
  rows.content = [response.text, response.get("X-Table")];

  response = new HttpResponse("Tea", { headers: { "X-Table": "4" } });
  response.set("X-Table", 9);
  rows.set = [response.text, response.get("X-Table")];

  response = new HttpResponse("Tea", { headers: { "X-Table": "4" } });
  response.setdefault("X-Table", "9");
  rows.setdefault = [response.text, response.get("X-Table")];

  response = new HttpResponse("Tea", { headers: { "X-Table": "4" } });
  response.remove("X-Table");
  rows.remove = [response.text, response.get("X-Table")];

  return new JsonResponse(rows);
}

export function subclasses(request: HttpRequest) {
  return new JsonResponse({
    "permanent redirect": new HttpResponsePermanentRedirect("/new/").statusCode,
    redirect: new HttpResponseRedirect("/new/").statusCode,
    "not modified": new HttpResponseNotModified().statusCode,
    "bad request": new HttpResponseBadRequest().statusCode,
    forbidden: new HttpResponseForbidden().statusCode,
    "not found": new HttpResponseNotFound().statusCode,
    "not allowed": new HttpResponseNotAllowed(["GET"]).statusCode,
    gone: new HttpResponseGone().statusCode,
    "server error": new HttpResponseServerError().statusCode,
  });
}

export function redirects(request: HttpRequest) {
  return new JsonResponse({
    URL: statusAndUrl(redirect("/menu/")),
    name: statusAndUrl(redirect("order", 7)),
    "name and keyword": statusAndUrl(redirect("order", { pk: 7 })),
    permanent: statusAndUrl(redirect("/menu/", { permanent: true })),
    preserve: statusAndUrl(redirect("/menu/", { preserveRequest: true })),
    both: statusAndUrl(redirect("/menu/", { permanent: true, preserveRequest: true })),
  });
}

export function jsonBodies(request: HttpRequest) {
  return new JsonResponse({
    object: new JsonResponse({ cups: 2 }).text,
    list: raised(() => new JsonResponse([1, 2])),
    safe: new JsonResponse([1, 2], { safe: false }).text,
    escaped: new JsonResponse({ at: "café" }).text,
    unescaped: new JsonResponse({ at: "café" }, { jsonDumpsParams: { ensureAscii: false } }).text,
    date: new JsonResponse({ at: new Date("2030-01-05") }).text,
  });
}
