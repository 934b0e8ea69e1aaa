import { type HttpRequest, HttpResponse, HttpResponseForbidden } from "mini/http";
import { redirect, render } from "mini/shortcuts";
import { constantTimeCompare } from "mini/utils/crypto";
import { csrfExempt } from "mini/views/decorators/csrf";
import { requirePOST } from "mini/views/decorators/http";
import { record, statement } from "./ledger";

const HALL_KEY = "urn-and-trestle";

function signedIn(request: HttpRequest) {
  return request.getSignedCookie("member", { default: null });
}

export function account(request: HttpRequest) {
  const member = signedIn(request);
  if (!member) return redirect("sign-in");
  return render(request, "account.html", statement(member));
}

export function signIn(request: HttpRequest) {
  if (request.method !== "POST") return render(request, "sign_in.html");
  const response = redirect("account");
  response.setSignedCookie("member", request.POST.get("name", ""), { httponly: true });
  return response;
}

export function signOut(request: HttpRequest) {
  const response = redirect("sign-in");
  response.deleteCookie("member");
  return response;
}

function pay(request: HttpRequest) {
  const member = signedIn(request);
  if (!member) return new HttpResponseForbidden("Sign in first.");
  record(member, request.POST);
  return redirect("account");
}

export const give = requirePOST((request: HttpRequest) => pay(request));

export const quickGift = csrfExempt(requirePOST((request: HttpRequest) => pay(request)));

/** The hall's computer pays members for the hours they help there. */
export const hall = requirePOST((request: HttpRequest) => {
  if (!constantTimeCompare(request.headers.get("X-Hall-Key", ""), HALL_KEY)) {
    return new HttpResponseForbidden("Wrong key.");
  }
  record("the hall", request.POST);
  return new HttpResponse("", { status: 204 });
});
