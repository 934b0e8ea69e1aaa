import { checkPassword, makePassword } from "mini/contrib/auth/hashers";
import { User } from "mini/contrib/auth/models";
import { LoginView, LogoutView } from "mini/contrib/auth/views";
import { HttpResponse, JsonResponse } from "mini/http";
import { loads } from "mini/json";
import { getToken } from "mini/middleware/csrf";
import { getListOr404, getObjectOr404 } from "mini/shortcuts";
import * as loader from "mini/template/loader";
import { path } from "mini/urls";
import * as timezone from "mini/utils/timezone";
import { csrfExempt } from "mini/views/decorators/csrf";
import { requireHttpMethods } from "mini/views/decorators/http";
import { call, play, show } from "./calls";
import { SetEncoder } from "./hooks";
import { Tea } from "./models";

function source(request) {
  const sources = { model: Tea, manager: Tea.objects, rows: Tea.objects.exclude({ pk: 1 }), text: "Tea" };
  return sources[request.GET.require("from")];
}

function one(request, { strength }) {
  return new HttpResponse(getObjectOr404(source(request), { strength }).name);
}

function several(request, { strength }) {
  const names = getListOr404(source(request), { strength }).map((tea) => tea.name);
  return new HttpResponse(names.join(" "));
}

function page(request) {
  const template = loader.getTemplate(request.GET.get("template", "page.html"));
  return new HttpResponse(template.render({ word: "the view's" }, request) + template.render());
}

function encoded() {
  return new JsonResponse({ sizes: new Set([2, 1]), at: timezone.now() }, { encoder: SetEncoder });
}

function hashed(request) {
  const stored = makePassword(request.GET.require("password"), { salt: request.GET.require("salt") });
  return new JsonResponse([stored, checkPassword("é", stored), checkPassword("é", makePassword(null))], {
    safe: false,
  });
}

function enrol() {
  return new HttpResponse(User.objects.createUser("ada", { password: "tea" }).username);
}

function token(request) {
  return new HttpResponse(getToken(request));
}

function session(request) {
  return new JsonResponse(play(request.session, loads(request.body)), { safe: false });
}

async function awaitedSession(request) {
  const answers = [];
  for (const one of loads(request.body)) answers.push(show(await call(request.session, ...one)));
  return new JsonResponse(answers, { safe: false });
}

export const urlpatterns = [
  path("one/<int:strength>/", one),
  path("several/<int:strength>/", several),
  path("page/", page, { name: "page" }),
  path("encoded/", encoded),
  path("hashed/", hashed),
  path("methods/", csrfExempt(requireHttpMethods(["PUT", "DELETE"])(encoded))),
  path("enrol/", enrol),
  path("login/", LoginView.asView()),
  path("logout/", LogoutView.asView()),
  path("token/", token),
  path("session/", csrfExempt(session)),
  path("awaited-session/", csrfExempt(awaitedSession)),
];
