import { path } from "mini/urls";
import * as accounts from "./accounts";
import * as desk from "./desk";
import * as publishers from "./publishers";
import * as views from "./views";

export const urlpatterns = [
  path("", views.catalogue, { name: "catalogue" }),
  path("books/<int:pk>/", views.bookDetail, { name: "book" }),
  path("books/new/", desk.addBook, { name: "add-book" }),
  path("books/<int:pk>/edit/", desk.editBook, { name: "edit-book" }),
  path("books/<int:pk>/delete/", desk.deleteBook, { name: "delete-book" }),
  path("publishers/", publishers.publisherList, { name: "publishers" }),
  path("publishers/new/", publishers.addPublisher, { name: "add-publisher" }),
  path("login/", accounts.logIn, { name: "login" }),
  path("logout/", accounts.logOut, { name: "logout" }),
];
