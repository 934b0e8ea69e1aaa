from django import forms


class ToolForm(forms.Form):
    name = forms.CharField(max_length=60)
    shelf = forms.ChoiceField(choices={"garden": "Garden", "workshop": "Workshop"})
