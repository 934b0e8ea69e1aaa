import * as inCache from "mini/contrib/sessions/backends/cache";
import * as cachedDb from "mini/contrib/sessions/backends/cached_db";
import * as db from "mini/contrib/sessions/backends/db";
import * as file from "mini/contrib/sessions/backends/file";
import * as signedCookies from "mini/contrib/sessions/backends/signed_cookies";
import { cache } from "mini/core/cache";
import { type HttpRequest, HttpResponse } from "mini/http";
import { redirect, render } from "mini/shortcuts";
import { requirePOST } from "mini/views/decorators/http";

const QUESTIONS = [
  { text: "Which planet is nearest the Sun?", correct: "Mercury" },
  { text: "What is the capital of Australia?", correct: "Canberra" },
  { text: "Which element has the symbol W?", correct: "Tungsten" },
  { text: "Who wrote Persuasion?", correct: "Jane Austen" },
  { text: "Which river flows through Budapest?", correct: "Danube" },
];

export function quiz(request: HttpRequest) {
  const answered = request.session.get("answered", 0);
  return render(request, "quiz.html", { number: answered + 1, question: QUESTIONS[answered]?.text ?? null });
}

export const answer = requirePOST((request: HttpRequest) => {
  const answered = request.session.get("answered", 0);
  const correct = QUESTIONS[answered]?.correct;
  if (correct) {
    if (request.POST.get("answer", "").trim().toLowerCase() === correct.toLowerCase()) {
      request.session.set("score", request.session.get("score", 0) + 1);
    }
    request.session.update({ answered: answered + 1, revealed: correct });
  }
  return redirect("/");
});

export const powerCut = requirePOST((request: HttpRequest) => {
  const engines = { db, cache: inCache, cached_db: cachedDb, file, signed_cookies: signedCookies };
  const lines = [];
  for (const [name, engine] of Object.entries(engines)) {
    const before = new engine.SessionStore();
    before.set("score", 7);
    before.save();
    cache.clear();
    const after = new engine.SessionStore(before.sessionKey);
    lines.push(`${name}: ${after.get("score", "lost")}`);
    after.delete();
  }
  return new HttpResponse(lines.join("\n"), { contentType: "text/plain" });
});
