import * as messages from "mini/contrib/messages";
import type { HttpRequest } from "mini/http";
import { redirect, render } from "mini/shortcuts";
import { addNotice, findNotice, NOTICES } from "./notices";

export function board(request: HttpRequest) {
  return render(request, "board.html", { notices: NOTICES });
}

export function carelessPin(request: HttpRequest) {
  if (request.POST.size > 0) {
    addNotice(request.POST.require("text"));
    return render(request, "board.html", { notices: NOTICES });
  }
  return render(request, "pin.html");
}

export function pin(request: HttpRequest) {
  let error = "";
  if (request.method === "POST") {
    const text = request.POST.get("text", "").trim();
    if (text) {
      addNotice(text);
      messages.success(request, "Your notice is up.");
      return redirect("board");
    }
    error = "Write something first.";
  }
  return render(request, "pin.html", { error });
}

export function takeDown(request: HttpRequest, { number }: { number: number }) {
  const notice = findNotice(number);
  if (!notice) {
    messages.warning(request, "That notice has already gone.");
    return redirect("board");
  }
  if (request.POST.size > 0) {
    NOTICES.splice(NOTICES.indexOf(notice), 1);
    messages.success(request, `Taken down: ${notice.text}`);
    return redirect("board");
  }
  return render(request, "take_down.html", { notice });
}
