from django.urls import path

from . import views

urlpatterns = [
    path("", views.reading_list, name="reading-list"),
    path("add/", views.add_book, name="add-book"),
    path("books.json", views.books_as_json, name="books-json"),
]
