import { type HttpRequest, HttpResponse } from "mini/http";

function plain(text: string) {
  return new HttpResponse(text, { contentType: "text/plain; charset=utf-8" });
}

export function report(request: HttpRequest) {
  const sent = `The browser sent: ${request.headers.get("Cookie", "no cookies")}`;
  const parsed = request.COOKIES.items().map(([name, value]) => `${name} is ${value}`);
  return plain([sent, ...parsed.sort()].join("\n"));
}

export function bookDesk(request: HttpRequest) {
  const response = plain("The desk is booked.");
  response.setCookie("desk", request.GET.get("number", "1"), { path: "/library/" });
  return response;
}

export function leaveDesk(request: HttpRequest) {
  const response = plain("The desk is free again.");
  response.deleteCookie("desk");
  return response;
}

export function chooseCampus(request: HttpRequest) {
  const response = plain("Campus saved.");
  response.setCookie("campus", request.GET.get("name", "city"), { domain: "example.test" });
  return response;
}

export function chooseLanguage(request: HttpRequest, { scope }: { scope?: string }) {
  const response = plain(`Language saved for ${scope}`);
  response.setCookie("language", request.GET.get("code", "en"), { path: scope });
  return response;
}

const COOKIE = "group";
const SCOPE = { domain: "example.test", path: "/timetable/" };

export function timetable(request: HttpRequest) {
  const group = request.COOKIES.get(COOKIE);
  return plain(group ? `Timetable for group ${group}` : "No group chosen");
}

export function chooseGroup(request: HttpRequest) {
  const group = request.GET.get("group", "A");
  const response = plain(`You are in group ${group}`);
  response.deleteCookie("group");
  response.setCookie(COOKIE, group, SCOPE);
  return response;
}

export function forgetGroup(request: HttpRequest) {
  const response = plain("Group forgotten");
  response.deleteCookie(COOKIE, SCOPE);
  return response;
}
