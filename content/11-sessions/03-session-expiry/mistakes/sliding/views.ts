import { type HttpRequest, HttpResponseBadRequest } from "mini/http";
import { redirect, render } from "mini/shortcuts";
import { requirePOST } from "mini/views/decorators/http";

const PAPERS = new Map([["latin", 45], ["history", 75], ["algebra", 90]]);

export function desk(request: HttpRequest) {
  return render(request, "desk.html", {
    age: request.session.getExpiryAge(),
    ends: request.session.getExpiryDate(),
    at_close: request.session.getExpireAtBrowserClose(),
  });
}

export const signIn = requirePOST((request: HttpRequest) => {
  request.session.clear();
  request.session.set("candidate", request.POST.require("candidate"));
  const stay = request.POST.get("stay");
  if (stay === "brief") request.session.setExpiry(600);
  else if (stay === "browser") request.session.setExpiry(0);
  return redirect("/");
});

export const sweep = requirePOST((request: HttpRequest) => {
  request.session.clearExpired();
  return redirect("/");
});

export const begin = requirePOST((request: HttpRequest) => {
  const paper = request.POST.get("paper", "");
  const minutes = PAPERS.get(paper);
  if (!minutes) return new HttpResponseBadRequest("No such paper.");
  if (!request.session.has("paper")) {
    request.session.set("paper", paper);
    request.session.setExpiry(minutes * 60);
  }
  return redirect("/");
});

export const answer = requirePOST((request: HttpRequest) => {
  request.session.set("answer", request.POST.get("answer", ""));
  return redirect("/");
});

export const handIn = requirePOST((request: HttpRequest) => {
  request.session.pop("paper", null);
  request.session.setExpiry(null);
  return redirect("/");
});
