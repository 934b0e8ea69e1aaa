import { checkPassword } from "mini/contrib/auth/hashers";
import { type HttpRequest, HttpResponse } from "mini/http";
import { redirect, render } from "mini/shortcuts";
import { requirePOST } from "mini/views/decorators/http";
import { Skipper } from "./models";

function loginPage(request: HttpRequest, problem = "") {
  request.session.setTestCookie();
  return render(request, "login.html", { problem });
}

export function logIn(request: HttpRequest) {
  if (request.method !== "POST") return loginPage(request);
  if (!request.session.testCookieWorked()) {
    return loginPage(request, "Please allow cookies, and try again.");
  }
  request.session.deleteTestCookie();

  const skipper = Skipper.objects.filter({ name: request.POST.get("name", "") }).first();
  const password = request.POST.get("password", "");
  if (!skipper || !checkPassword(password, skipper.password)) {
    return loginPage(request, "Wrong name or password.");
  }

  const previous = request.session.get<string>("skipper");
  if (previous === null || previous === skipper.name) request.session.cycleKey();
  else request.session.flush();
  request.session.set("skipper", skipper.name);
  return redirect("/");
}

export const logOut = requirePOST((request: HttpRequest) => {
  request.session.clear();
  return redirect("/");
});

export function home(request: HttpRequest) {
  return render(request, "home.html");
}

export const pickBerth = requirePOST((request: HttpRequest) => {
  request.session.set("berth", request.POST.require("berth"));
  return redirect("/");
});

export const experiment = requirePOST((request: HttpRequest) => {
  const { session } = request;
  const oldKey = session.sessionKey;
  const action = request.POST.get("action");
  if (action === "clear") session.clear();
  else if (action === "cycle") session.cycleKey();
  else if (action === "flush") session.flush();
  const exists = session.exists(oldKey) ? "yes" : "no";
  const report = `Entries left: ${session.keys().length}\nOld key exists: ${exists}`;
  return new HttpResponse(report, { contentType: "text/plain" });
});
