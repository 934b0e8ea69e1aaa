import { settings } from "mini/conf";
import * as messages from "mini/contrib/messages";
import { cache } from "mini/core/cache";
import * as signing from "mini/core/signing";
import { JsonResponse } from "mini/http";
import { loads } from "mini/json";
import { render } from "mini/shortcuts";
import { path } from "mini/urls";
import { csrfExempt } from "mini/views/decorators/csrf";
import { build, keywords, play, show } from "./calls";
import { attempt, probe } from "./probe";

const SIGNERS = { Signer: signing.Signer, TimestampSigner: signing.TimestampSigner };

function signer({ signer, options, text, value, compress, damage }) {
  const made = new SIGNERS[signer](keywords(options));
  const signed = [made.sign(text), made.signObject(build(value), { compress })];
  return [
    signed,
    attempt(() => made.unsign(signed[0] + damage)),
    attempt(() => show(made.unsignObject(damage + signed[1]))),
    signing.dumps(build(value), { compress }),
  ];
}

function sign(value, request) {
  const response = new JsonResponse({});
  response.setSignedCookie("a", JSON.stringify(value), { salt: "pepper" });
  return {
    object: signing.dumps(value, { compress: true }),
    session: request.session.encode({ a: value }),
    cookie: response.cookies.require("a").value,
  };
}

function unsign(signed, request) {
  request.COOKIES.set("a", signed.cookie);
  return [
    signing.loads(signed.object, { maxAge: 60 }),
    request.session.decode(signed.session).a,
    loads(request.getSignedCookie("a", { salt: "pepper" })),
  ];
}

/** Changes settings, then plays calls against the session, the cache, the request and the response. */
function act(request) {
  const input = loads(request.body);
  Object.assign(settings, input.settings);
  const answers = [play(request.session, input.session ?? []), play(cache, input.cache ?? [])];
  answers.push(play(request, input.request ?? []));
  if ("append" in input) request.session.setdefault("cart", []).push(input.append);
  if ("level" in input) messages.setLevel(request, input.level);
  for (const [level, text, extraTags] of input.messages ?? []) {
    messages.addMessage(request, level, build(text), { extraTags });
  }
  if (input.page) return render(request, "page.html");
  const response = new JsonResponse(answers, { safe: false, status: input.status ?? 200 });
  play(response, input.response ?? []);
  return response;
}

export const urlpatterns = [
  path("signer/", probe(signer)),
  path("sign/", probe(sign)),
  path("unsign/", probe(unsign)),
  path("act/", csrfExempt(act)),
];
