from django import forms


class EntryForm(forms.Form):
    title = forms.CharField(max_length=60)
    photo = forms.FileField()
