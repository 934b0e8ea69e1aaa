import { BadRequest, PermissionDenied } from "mini/core/exceptions";
import { Http404, type HttpRequest, HttpResponse, HttpResponseNotFound, JsonResponse } from "mini/http";
import { render } from "mini/shortcuts";
import { pageNotFound, serverError } from "mini/views/defaults";

const JOBS = new Map([
  [41, { fault: "Buckled wheel", state: "Ready to collect", code: "7316", pounds: 28 }],
  [42, { fault: "Slipping gears", state: "Waiting for a cable", code: "5094", pounds: 19 }],
]);
const PARTS = ["bell", "chain", "inner-tube"];

function findJob(number: number) {
  const found = JOBS.get(number);
  if (!found) throw new Http404(`There is no job ${number}.`);
  return found;
}

export function job(request: HttpRequest, { number }: { number: number }) {
  return render(request, "job.html", { job: findJob(number) });
}

export function invoice(request: HttpRequest, { number }: { number: number }) {
  const found = findJob(number);
  if (!request.GET.has("code")) throw new BadRequest("No code in the query");
  if (request.GET.get("code") !== found.code) {
    throw new PermissionDenied("That is not the code on your ticket.");
  }
  return render(request, "job.html", { job: found, show_price: true });
}

export function estimate(request: HttpRequest): HttpResponse {
  throw new Error("The supplier's price list could not be read");
}

export function part(request: HttpRequest, { name }: { name: string }) {
  if (!PARTS.includes(name)) return new HttpResponseNotFound("Not stocked");
  return new HttpResponse("In stock");
}

export function apiJob(request: HttpRequest, { number }: { number: number }) {
  return new JsonResponse({ number, state: findJob(number).state });
}

export function badRequest(request: HttpRequest, { exception }: { exception: Error }) {
  return render(request, "refused.html", { why: "Check the address." }, { status: 400 });
}

export function forbidden(request: HttpRequest, { exception }: { exception: Error }) {
  console.log("Refused", request.path);
  return render(request, "refused.html", { why: exception.message }, { status: 403 });
}

export function notFound(request: HttpRequest, { exception }: { exception: Error }) {
  if (request.path.startsWith("/api/")) {
    return new JsonResponse({ error: "not found", path: request.path }, { status: 404 });
  }
  return render(request, "404.html", {}, { status: 404 });
}

export function crashed(request: HttpRequest) {
  if (request.path.startsWith("/api/")) {
    return new JsonResponse({ error: "server error" }, { status: 500 });
  }
  return serverError(request);
}
