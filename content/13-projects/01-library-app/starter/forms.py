from django import forms

from .models import Book, Publisher


class PublisherForm(forms.ModelForm):
    class Meta:
        model = Publisher
        fields = ["name", "city"]


class BookForm(forms.ModelForm):
    class Meta:
        model = Book
        fields = ["title", "author", "year", "publisher"]
