import { loginRequired } from "mini/contrib/auth/decorators";
import * as messages from "mini/contrib/messages";
import type { HttpRequest } from "mini/http";
import { redirect, render } from "mini/shortcuts";
import { PublisherForm } from "./forms";
import { Publisher } from "./models";

export function publisherList(request: HttpRequest) {
  return render(request, "publishers.html", { publishers: Publisher.objects.all() });
}

export const addPublisher = loginRequired((request: HttpRequest) => {
  const form = new PublisherForm(request.method === "POST" ? request.POST : null);
  if (form.isValid()) {
    const publisher = form.save();
    messages.success(request, `Added ${publisher.name}.`);
    return redirect("publishers");
  }
  return render(request, "form.html", { heading: "Add a publisher", form });
});
