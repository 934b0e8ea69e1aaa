import { timedelta } from "mini/datetime";
import { type HttpRequest, HttpResponse, JsonResponse } from "mini/http";
import { render } from "mini/shortcuts";
import { include, path } from "mini/urls";

export function cookies(request: HttpRequest) {
  request.session.set("seen", true);
  const response = new HttpResponse("Two cookies");
  response.setCookie("theme", "dark");
  return response;
}

export function signed(request: HttpRequest) {
  const response = new HttpResponse("Signed");
  response.setSignedCookie("answer", "rosebud");
  return response;
}

export function flags(request: HttpRequest) {
  const response = new HttpResponse("Flagged");
  response.setCookie("hidden", "from-scripts", { httponly: true });
  response.setCookie("guarded", "plain-as-day", { secure: true });
  return response;
}

export function naive(request: HttpRequest) {
  // What Python's datetime.now() amounts to here: Tokyo's wall clock, taken for UTC.
  const wallClock = new Date().toLocaleString("sv", { timeZone: "Asia/Tokyo" });
  const now = Date.parse(`${wallClock.replace(" ", "T")}Z`);
  const response = new HttpResponse("For an hour?");
  response.setCookie("offer", "yes", { expires: new Date(now + 3600_000) });
  return response;
}

export function duration(request: HttpRequest) {
  const response = new HttpResponse("For an hour?");
  // @ts-expect-error: the editor knows that a duration does not belong here.
  response.setCookie("wrong", "yes", { expires: new timedelta({ hours: 1 }) });
  response.setCookie("right", "yes", { maxAge: new timedelta({ hours: 1 }) });
  return response;
}

export function expiry(request: HttpRequest) {
  request.session.set("seen", true);
  request.session.setExpiry(60);
  request.session.setExpiry(null);
  return new JsonResponse({ seconds: request.session.getExpiryAge() });
}

export function namespace(request: HttpRequest) {
  const patterns = [path("", query, { name: "index" })];
  include(patterns, { namespace: "blog" });
  return new HttpResponse("Included");
}

export function query(request: HttpRequest) {
  const q = request.GET;
  return new JsonResponse(
    {
      path: request.path,
      "full path": request.getFullPath(),
      "one key": q.require("a"),
      getlist: q.getlist("a"),
      converted: Object.fromEntries(q.lists()),
      "dict method": q.dict(),
    },
    { jsonDumpsParams: { indent: 2 } },
  );
}

export function posted(request: HttpRequest) {
  return new JsonResponse({ method: request.method, "has fields": request.POST.size > 0 });
}

export function referer(request: HttpRequest) {
  return new JsonResponse({
    HTTP_REFERRER: request.META.get("HTTP_REFERRER"),
    HTTP_REFERER: request.META.get("HTTP_REFERER"),
  });
}

export function truncate(request: HttpRequest) {
  return render(request, "truncate.html", { title: "Middlemarch" });
}
