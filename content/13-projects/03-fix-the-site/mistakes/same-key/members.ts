import type { HttpRequest, HttpResponse } from "mini/http";
import { Member } from "./models";

export function currentMember(request: HttpRequest) {
  return Member.objects.filter({ pk: request.session.get("member_id") }).first();
}

export function remember(request: HttpRequest, response: HttpResponse, member: Member) {
  request.session.set("member_id", member.pk);
  return response;
}

export function forget(request: HttpRequest, response: HttpResponse) {
  request.session.flush();
  return response;
}
