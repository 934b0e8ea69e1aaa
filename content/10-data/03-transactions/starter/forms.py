from django import forms

CANOES = [(number, str(number)) for number in range(1, 9)]


class CanoesForm(forms.Form):
    canoes = forms.MultipleChoiceField(choices=CANOES, widget=forms.CheckboxSelectMultiple)


class BookingForm(forms.Form):
    party = forms.CharField(max_length=40)
    canoes = forms.MultipleChoiceField(choices=CANOES, widget=forms.CheckboxSelectMultiple)
