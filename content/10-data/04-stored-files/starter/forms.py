from django import forms


class PaperForm(forms.Form):
    title = forms.CharField(max_length=80)
    scan = forms.FileField()
