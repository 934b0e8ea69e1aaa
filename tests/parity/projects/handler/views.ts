import * as exceptions from "mini/core/exceptions";
import { EmailMessage, sendMail } from "mini/core/mail";
import { wraps } from "mini/functools";
import { Http404, HttpResponse, StreamingHttpResponse } from "mini/http";
import { rotateToken } from "mini/middleware/csrf";
import { render } from "mini/shortcuts";
import { TemplateResponse } from "mini/template/response";
import { getMaxAge, patchCacheControl, patchVaryHeaders } from "mini/utils/cache";
import { methodDecorator } from "mini/utils/decorators";
import { View } from "mini/views";
import { requireGET } from "mini/views/decorators/http";

export function plain(request) {
  const status = Number(request.GET.get("status", "200"));
  const response = new HttpResponse("tea ".repeat(Number(request.GET.get("words", "1"))), { status });
  for (const header of request.GET.getlist("header")) response.set(...header.split(/:(.*)/s, 2));
  return response;
}

export async function later() {
  return new HttpResponse("later");
}

export function fail(_request, { kind }) {
  throw new { ...exceptions, Http404 }[kind]("it <broke>");
}

export function nothing() {}

export function mapping() {
  return { a: 1 };
}

export function form(request) {
  return render(request, "form.html");
}

export function rotate(request) {
  rotateToken(request);
  return new HttpResponse();
}

export function word(request) {
  return new TemplateResponse(request, request.GET.get("template", "word.html"), { word: "view" });
}

export function stream(request) {
  function* chunks() {
    yield "one";
    yield "";
    console.log("between");
    if (request.GET.has("break")) throw new exceptions.FieldError("midway");
    yield "two";
  }
  return new StreamingHttpResponse(chunks());
}

export function changed() {
  return new Date("2020-01-01T00:00:00Z");
}

export function mail(request) {
  const to = request.GET.getlist("to");
  const sent = sendMail(request.GET.get("subject", "Hi"), "Body", null, to);
  const replyTo = request.GET.getlist("reply");
  const full = new EmailMessage("Re", "", "a@x.test", to, { cc: ["c@x.test"], bcc: ["b@x.test"], replyTo });
  full.extraHeaders = { "X-Topic": request.GET.get("topic", "tea") };
  return new HttpResponse(`${sent} ${full.send()}`);
}

export function isStaff(request) {
  return request.GET.has("staff");
}

export function timed(view) {
  return wraps(view)((request, captures) => {
    const response = view(request, captures);
    response.set("X-Timed", "1");
    return response;
  });
}

export function requireTest(test) {
  return (view) =>
    function wrapper(request, captures) {
      if (!test(request)) return new HttpResponse("", { status: 403 });
      request.checked = true;
      return view(request, captures);
    };
}

export class Greeting extends View {
  dispatch(request, captures) {
    return super.dispatch(request, captures);
  }

  @methodDecorator(timed)
  get() {
    return new HttpResponse("hello");
  }
}

@methodDecorator([timed, requireGET], { name: "dispatch" })
export class Guarded extends Greeting {}

export function cacheHeaders({ headers, patches, vary }) {
  const response = new HttpResponse("", { headers });
  for (const directives of patches) patchCacheControl(response, directives);
  patchVaryHeaders(response, vary);
  return [response.get("Cache-Control"), response.get("Vary"), getMaxAge(response)];
}
