import { type HttpRequest, HttpResponseRedirect } from "mini/http";
import { render } from "mini/shortcuts";
import { currentMember } from "./members";
import { Notice } from "./models";

export function board(request: HttpRequest) {
  const member = currentMember(request);
  if (request.method === "POST") {
    if (!member) return new HttpResponseRedirect("/login/");
    const text = request.POST.get("text", "").trim();
    if (text) Notice.objects.create({ member, text });
    return new HttpResponseRedirect("/");
  }
  return render(request, "board.html", { member, notices: Notice.objects.orderBy("-pk") });
}

export function search(request: HttpRequest) {
  const q = request.GET.get("q", "");
  const notices = Notice.objects.filter({ text__icontains: q }).orderBy("-pk");
  return render(request, "search.html", { member: currentMember(request), q, notices });
}

export function poster(request: HttpRequest) {
  const design = { words: request.GET.get("words", "Swap shop this Saturday"), colour: "#1f5f6b" };
  return render(request, "poster.html", { member: currentMember(request), design });
}
