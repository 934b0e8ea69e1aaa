from django import forms


class DonationForm(forms.Form):
    name = forms.CharField(label="Name of the plant", max_length=60)
