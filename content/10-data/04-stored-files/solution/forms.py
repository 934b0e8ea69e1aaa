from django import forms
from django.core.validators import FileExtensionValidator


class PaperForm(forms.Form):
    title = forms.CharField(max_length=80)
    scan = forms.FileField(validators=[FileExtensionValidator(["txt", "pdf", "png"])])
