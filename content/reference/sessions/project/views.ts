import { settings } from "mini/conf";
import { SessionStore } from "mini/contrib/sessions/backends/db";
import { type HttpRequest, HttpResponse, JsonResponse } from "mini/http";
import { raised } from "./raised";

export function start(request: HttpRequest) {
  request.session.set("basket", ["tea"]);
  return basket(request);
}

export function basket(request: HttpRequest) {
  return new JsonResponse({ basket: request.session.get("basket", []) });
}

export function add(request: HttpRequest) {
  request.session.get("basket", []).push("jam");
  if (request.GET.has("mark")) request.session.modified = true;
  return basket(request);
}

export function fail(request: HttpRequest) {
  request.session.set("basket", ["cake"]);
  return new HttpResponse("The till is down", { status: 503 });
}

export function brief(request: HttpRequest) {
  request.session.setExpiry(300);
  return basket(request);
}

export function cycle(request: HttpRequest) {
  request.session.cycleKey();
  return basket(request);
}

export function flush(request: HttpRequest) {
  request.session.flush();
  return basket(request);
}

export function clear(request: HttpRequest) {
  request.session.clear();
  return basket(request);
}

// A session like request.session, which belongs to no visitor and is never saved.
function twoCups() {
  const session = new SessionStore();
  session.set("cups", 2);
  session.modified = false;
  return session;
}

export function reading(request: HttpRequest) {
  let session: SessionStore;
  const rows: Record<string, unknown> = {};

  session = twoCups();
  rows.required = [session.require("cups"), session.modified];

  session = twoCups();
  rows["required, missing"] = [raised(() => session.require("milk")), session.modified];

  session = twoCups();
  rows.get = [session.get("milk", 0), session.modified];

  session = twoCups();
  rows.present = [session.has("cups"), session.modified];

  session = twoCups();
  rows.keys = [session.keys(), session.modified];

  session = twoCups();
  rows.values = [session.values(), session.modified];

  session = twoCups();
  rows.items = [session.items(), session.modified];

  session = twoCups();
  rows.pop = [session.pop("cups"), session.modified];

  session = twoCups();
  rows["pop, default"] = [session.pop("milk", null), session.modified];

  session = twoCups();
  rows.setdefault = [session.setdefault("milk", 1), session.modified];

  return new JsonResponse(rows);
}

export function changing(request: HttpRequest) {
  let session: SessionStore;
  const rows: Record<string, unknown> = {};

  session = twoCups();
  session.set("cups", 3);
  rows.set = [Object.fromEntries(session.items()), session.modified];

  session = twoCups();
  session.update({ milk: 1 });
  rows.update = [Object.fromEntries(session.items()), session.modified];

  session = twoCups();
  session.remove("cups");
  rows.remove = [Object.fromEntries(session.items()), session.modified];

  session = twoCups();
  session.clear();
  rows.clear = [Object.fromEntries(session.items()), session.modified];

  return new JsonResponse(rows);
}

export function expiry(request: HttpRequest) {
  let session: SessionStore;
  const rows: Record<string, unknown> = {};

  session = twoCups();
  session.setExpiry(300);
  rows.seconds = [session.getExpiryAge(), session.getExpireAtBrowserClose()];

  session = twoCups();
  session.setExpiry(0);
  rows.zero = [session.getExpiryAge(), session.getExpireAtBrowserClose()];

  session = twoCups();
  session.setExpiry(null);
  rows.settings = [session.getExpiryAge(), session.getExpireAtBrowserClose()];

  return new JsonResponse(rows);
}

export function defaults(request: HttpRequest) {
  return new JsonResponse({
    SESSION_ENGINE: settings.SESSION_ENGINE,
    SESSION_COOKIE_AGE: settings.SESSION_COOKIE_AGE,
    SESSION_EXPIRE_AT_BROWSER_CLOSE: settings.SESSION_EXPIRE_AT_BROWSER_CLOSE,
    SESSION_SAVE_EVERY_REQUEST: settings.SESSION_SAVE_EVERY_REQUEST,
    SESSION_COOKIE_NAME: settings.SESSION_COOKIE_NAME,
    SESSION_COOKIE_DOMAIN: settings.SESSION_COOKIE_DOMAIN,
    SESSION_COOKIE_PATH: settings.SESSION_COOKIE_PATH,
    SESSION_COOKIE_SECURE: settings.SESSION_COOKIE_SECURE,
    SESSION_COOKIE_HTTPONLY: settings.SESSION_COOKIE_HTTPONLY,
    SESSION_COOKIE_SAMESITE: settings.SESSION_COOKIE_SAMESITE,
    SESSION_SERIALIZER: settings.SESSION_SERIALIZER,
    SESSION_CACHE_ALIAS: settings.SESSION_CACHE_ALIAS,
    SESSION_FILE_PATH: settings.SESSION_FILE_PATH,
  });
}
