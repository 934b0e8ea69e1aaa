from django.urls import path

from . import accounts, desk, publishers, views

urlpatterns = [
    path("", views.catalogue, name="catalogue"),
    path("books/<int:pk>/", views.book_detail, name="book"),
    path("books/new/", desk.add_book, name="add-book"),
    path("books/<int:pk>/edit/", desk.edit_book, name="edit-book"),
    path("books/<int:pk>/delete/", desk.delete_book, name="delete-book"),
    path("publishers/", publishers.publisher_list, name="publishers"),
    path("publishers/new/", publishers.add_publisher, name="add-publisher"),
    path("login/", accounts.log_in, name="login"),
    path("logout/", accounts.log_out, name="logout"),
]
