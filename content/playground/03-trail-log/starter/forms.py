from django import forms

from .models import Walk


class WalkForm(forms.ModelForm):
    class Meta:
        model = Walk
        fields = ["trail", "minutes", "note"]
