import type { HttpRequest, HttpResponse } from "mini/http";
import { Member } from "./models";

export function currentMember(request: HttpRequest) {
  return Member.objects.filter({ name: request.COOKIES.get("member", "") }).first();
}

export function remember(request: HttpRequest, response: HttpResponse, member: Member) {
  response.setCookie("member", member.name);
  return response;
}

export function forget(request: HttpRequest, response: HttpResponse) {
  response.deleteCookie("member");
  return response;
}
