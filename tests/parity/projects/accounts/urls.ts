import { settings } from "mini/conf";
import * as media from "mini/conf/urls/static";
import { loginRequired, permissionRequired, userPassesTest } from "mini/contrib/auth/decorators";
import { LoginView, LogoutView } from "mini/contrib/auth/views";
import { transaction } from "mini/db";
import { path, reverseLazy } from "mini/urls";
import { CreateView, DeleteView, DetailView, FormView, ListView, UpdateView } from "mini/views/generic";
import { Document, Note, Shelf } from "./models";
import { probe } from "./probe";
import * as views from "./views";

const plainForm = { templateName: "form.html", successUrl: "/" };

export const urlpatterns = [
  path("me/", views.me),
  path("enter/", views.enter),
  path("leave/", views.leave),
  path("remember/", views.remember),
  path("rehash/", views.rehash),
  path("register/", views.register),
  path("login/", LoginView.asView(), { name: "login" }),
  path("logout/", LogoutView.asView({ nextPage: "notes" })),
  path("guarded/login/", loginRequired(views.me)),
  path("guarded/away/", loginRequired({ loginUrl: "https://id.example.test/in/?lang=en" })(views.me)),
  path("guarded/permission/", permissionRequired("app.add_note")(views.me)),
  path("guarded/raising/", permissionRequired(["app.view_note"], { raiseException: true })(views.me)),
  path("guarded/test/", userPassesTest((user) => user.isStaff, { redirectFieldName: null })(views.me)),
  path("guarded/private/", views.Private.asView({ loginUrl: "/in/" })),
  path("guarded/editing/", views.Editing.asView()),
  path("guarded/staff/", views.Staff.asView()),
  path("shelve/", views.shelve),
  path("shelve/atomic/", transaction.atomic(views.shelve)),
  path("store/", probe(views.store)),
  path("notes/", ListView.asView({ model: Note, paginateBy: 2, ordering: "-stars" }), { name: "notes" }),
  path("notes/pinned/", views.PinnedNotes.asView()),
  path("notes/new/", CreateView.asView({ model: Note, fields: "__all__" })),
  path("notes/<int:pk>/", DetailView.asView({ model: Note })),
  path("notes/<slug:slug>/", DetailView.asView({ queryset: Note.objects.filter({ is_pinned: true }) })),
  path("notes/<int:pk>/edit/", UpdateView.asView({ model: Note, fields: "__all__", successUrl: "/notes/{slug}/" })),
  path("notes/<int:pk>/delete/", DeleteView.asView({ model: Note, successUrl: reverseLazy("notes") })),
  path("shelves/new/", CreateView.asView({ formClass: views.ShelfForm, ...plainForm })),
  path("shelves/check/", FormView.asView({ formClass: views.ShelfForm, ...plainForm })),
  path("papers/new/", CreateView.asView({ model: Document, fields: ["file"], ...plainForm })),
  path("papers/<int:pk>/", UpdateView.asView({ model: Document, fields: ["file"], ...plainForm })),
  path("broken/list/", ListView.asView()),
  path("broken/detail/", DetailView.asView({ model: Note })),
  path("broken/create/", CreateView.asView({ model: Shelf })),
  path("broken/fields/", CreateView.asView({ model: Shelf, fields: ["nope"] })),
  path("broken/template/", ListView.asView({ model: Shelf })),
  path("broken/success/", CreateView.asView({ model: Shelf, fields: ["name"] })),
  ...media.static(settings.MEDIA_URL, { documentRoot: settings.MEDIA_ROOT }),
];
