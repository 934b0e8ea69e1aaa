from django import forms


class CheeseForm(forms.Form):
    name = forms.CharField(max_length=60)
    maker = forms.CharField(max_length=60)
    months = forms.IntegerField(min_value=0, max_value=240)
    wheels = forms.IntegerField(min_value=1, max_value=999)
