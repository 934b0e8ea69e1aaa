import { path } from "mini/urls";
import * as views from "./views";

export const urlpatterns = [
  path("", views.readingList, { name: "reading-list" }),
  path("add/", views.addBook, { name: "add-book" }),
  path("books.json", views.booksAsJson, { name: "books-json" }),
];
