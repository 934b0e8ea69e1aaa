import { LoginRequiredMiddleware } from "mini/contrib/auth/middleware";
import { AnonymousUser, User } from "mini/contrib/auth/models";
import { LoginView, LogoutView } from "mini/contrib/auth/views";
import { SessionStore } from "mini/contrib/sessions/backends/db";
import { caches } from "mini/core/cache";
import { ContentFile } from "mini/core/files/base";
import { FileSystemStorage } from "mini/core/files/storage";
import { SimpleUploadedFile } from "mini/core/files/uploadedfile";
import { EmailMultiAlternatives } from "mini/core/mail";
import { Paginator } from "mini/core/paginator";
import * as forms from "mini/forms";
import { FileResponse, HttpResponse, QueryDict } from "mini/http";
import { camelCase } from "mini/python/strings";
import { Context, Template } from "mini/template";
import { TemplateResponse } from "mini/template/response";
import { path } from "mini/urls";
import * as generic from "mini/views/generic";
import { probe } from "./probe";

class Contact extends forms.Form {
  static fields = { name: new forms.CharField() };
}

class Profile extends forms.ModelForm {
  static meta = { model: User, fields: ["email"] };
}

function samples(request) {
  const views = Object.entries(generic).filter(([name]) => name.endsWith("View"));
  return {
    request,
    headers: request.headers,
    "resolver match": request.resolverMatch,
    QueryDict: new QueryDict(),
    HttpResponse: new HttpResponse(),
    FileResponse: new FileResponse(),
    TemplateResponse: new TemplateResponse(request, "page.html"),
    Context: new Context(),
    session: new SessionStore(),
    cache: caches.require("default"),
    Paginator: new Paginator([], 1),
    Page: new Paginator([], 1).page(1),
    Form: new Contact(),
    ModelForm: new Profile(),
    BoundField: new Contact().require("name"),
    ErrorList: new Contact().nonFieldErrors(),
    CharField: new forms.CharField(),
    ChoiceField: new forms.ChoiceField(),
    TextInput: new forms.TextInput(),
    Select: new forms.Select(),
    upload: new SimpleUploadedFile("a.txt", null),
    ContentFile: new ContentFile(""),
    storage: new FileSystemStorage(),
    mail: new EmailMultiAlternatives(),
    QuerySet: User.objects.all(),
    Manager: User.objects,
    User: new User({ pk: 1 }),
    AnonymousUser: new AnonymousUser(),
    LoginRequiredMiddleware: new LoginRequiredMiddleware(() => null),
    LoginView: new LoginView(),
    LogoutView: new LogoutView(),
    ...Object.fromEntries(views.map(([name, View]) => [name, new View()])),
  };
}

/** Of Django's members for each sample, those that would quietly read as `undefined`. */
function undefinedMembers(members, request) {
  const all = samples(request);
  return Object.entries(members).flatMap(([kind, names]) => {
    const one = all[kind];
    const spelled = names.map((name) => (/^[A-Z_]+$/.test(name) ? name : camelCase(name)));
    const absent = spelled.filter((name) => !(name in one || name in one.constructor));
    return absent.length > 0 ? `${kind}: ${absent.join(" ")}` : [];
  });
}

/** Of Django's tags and filters, those that mini does not know, and those that it knows only to refuse. */
function unusableBuiltIns({ tags, filters }) {
  const sources = [...tags.map((name) => `{% ${name} %}`), ...filters.map((name) => `{{ a|${name} }}`)];
  return sources.flatMap((source) => {
    try {
      new Template(source);
    } catch ({ name, message }) {
      if (name === "NotInMini" || /^Invalid (block tag|filter)/.test(message)) return message;
    }
    return [];
  });
}

export const urlpatterns = [path("members/", probe(undefinedMembers)), path("built-ins/", probe(unusableBuiltIns))];
