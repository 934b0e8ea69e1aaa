from django import forms

from .models import SPECIES


class AnimalForm(forms.Form):
    chip = forms.CharField(max_length=20)
    name = forms.CharField(max_length=60)
    species = forms.ChoiceField(choices=[(name, name) for name in SPECIES])
    age = forms.IntegerField(min_value=0, max_value=40)
