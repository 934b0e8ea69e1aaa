import { type HttpRequest, HttpResponse } from "mini/http";
import { redirect, render } from "mini/shortcuts";
import { getRandomString } from "mini/utils/crypto";
import { requirePOST } from "mini/views/decorators/http";

function plain(text: string, status = 200) {
  return new HttpResponse(text, { status, contentType: "text/plain; charset=utf-8" });
}

export function room(request: HttpRequest) {
  return render(request, "room.html");
}

export const start = requirePOST((request: HttpRequest) => {
  request.session.set("team", request.POST.get("team", "strangers"));
  request.session.set("combination", getRandomString(4, "123456789"));
  request.session.setdefault("tries", 3);
  console.log("Session key:", request.session.sessionKey);
  return redirect("/");
});

export function painting(request: HttpRequest) {
  const combination = request.session.get<string>("combination");
  if (combination === null) return plain("Only dust. Start a game first.");
  return plain(`Scratched into the wall: ${combination}`);
}

export const safe = requirePOST((request: HttpRequest) => {
  const guess = request.POST.get("guess", "");
  const combination = request.session.get<string>("combination");
  if (combination === null) return plain("No game in progress.", 403);
  if (guess === combination) {
    request.session.remove("combination");
    return plain("The safe opens.");
  }
  const tries = request.session.require<number>("tries") - 1;
  request.session.set("tries", tries);
  if (tries === 0) {
    request.session.remove("combination");
    return plain("The safe locks for good.");
  }
  return plain(`Wrong. Tries left: ${tries}`);
});
