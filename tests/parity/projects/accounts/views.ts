import * as auth from "mini/contrib/auth";
import { LoginRequiredMixin, PermissionRequiredMixin, UserPassesTestMixin } from "mini/contrib/auth/mixins";
import { User } from "mini/contrib/auth/models";
import { SuspiciousFileOperation } from "mini/core/exceptions";
import { ContentFile } from "mini/core/files/base";
import { defaultStorage } from "mini/core/files/storage";
import { transaction } from "mini/db";
import * as forms from "mini/forms";
import { HttpResponse, JsonResponse } from "mini/http";
import { render } from "mini/shortcuts";
import * as generic from "mini/views/generic";
import { Document, Note, Shelf } from "./models";

function who(request) {
  return render(request, "me.html");
}

export function me(request) {
  return who(request);
}

export function enter(request) {
  const user = auth.authenticate(request, {
    username: request.POST.get("username"),
    password: request.POST.get("password"),
  });
  if (user === null) return new HttpResponse("", { status: 401 });
  auth.login(request, user);
  return who(request);
}

export function leave(request) {
  auth.logout(request);
  return who(request);
}

export function remember(request) {
  request.session.set("visits", request.session.get("visits", 0) + 1);
  return who(request);
}

export function rehash(request) {
  request.user.password = User.objects.get({ username: "root" }).password;
  request.user.save();
  if (request.GET.has("stay")) auth.updateSessionAuthHash(request, request.user);
  return who(request);
}

export function register(request) {
  const user = User.objects.createUser(request.POST.require("username"), {
    email: "Eve@EXAMPLE.Test",
    password: "secret",
  });
  return new JsonResponse([user.username, user.email, user.password.slice(0, 19), user.checkPassword("secret")], {
    safe: false,
  });
}

export function shelve(request) {
  for (const name of request.GET.getlist("name")) {
    Shelf.objects.create({ name });
    transaction.onCommit(() => console.log("committed", name));
  }
  if (request.GET.has("orphan")) Note.objects.create({ slug: "orphan", shelfId: 99 });
  return new HttpResponse(Shelf.objects.count());
}

const withoutRandom = (fact) => String(fact).replace(/_[A-Za-z0-9]{7}(?=[."]|$)/g, "_random");

export function store(name) {
  const [first, second] = [new Document(), new Document({ file: new ContentFile("second", { name }) })];
  try {
    first.file.save(name, new ContentFile("é"));
    second.save();
    const facts = [
      first.file.name,
      first.file.url,
      first.file.size,
      second.file.name,
      new TextDecoder().decode(second.file.read()),
    ];
    return facts.map(withoutRandom);
  } catch (error) {
    if (error instanceof SuspiciousFileOperation) return withoutRandom(error.message);
    throw error;
  } finally {
    for (const row of [first, second]) if (row.pk) defaultStorage.delete(row.file.name);
  }
}

export class Private extends LoginRequiredMixin(generic.TemplateView) {
  templateName = "me.html";
}

export class Editing extends LoginRequiredMixin(PermissionRequiredMixin(generic.TemplateView)) {
  templateName = "me.html";
  permissionRequired = ["app.add_note", "app.change_note"];
  redirectFieldName = "back";
}

export class Staff extends UserPassesTestMixin(generic.TemplateView) {
  templateName = "me.html";
  raiseException = true;

  testFunc() {
    return this.request.user.isStaff;
  }
}

export class PinnedNotes extends generic.ListView {
  contextObjectName = "pinned";
  allowEmpty = false;

  getQueryset() {
    return Note.objects.filter({ is_pinned: true, title__contains: this.request.GET.get("q", "") });
  }
}

export class ShelfForm extends forms.ModelForm {
  static fields = { sure: new forms.BooleanField() };
  static meta = {
    model: Shelf,
    fields: ["name"],
    labels: { name: "Called" },
    widgets: { name: new forms.Textarea({ attrs: { rows: 1 } }) },
    errorMessages: { name: { unique: "Taken." } },
  };
}
