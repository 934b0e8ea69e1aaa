from django import forms

SLEEPS = {"tent": 4, "yurt": 6}


class BookingForm(forms.Form):
    email = forms.EmailField(label="Your email")
    arrive = forms.DateField(widget=forms.DateInput(attrs={"type": "date"}))
    leave = forms.DateField(widget=forms.DateInput(attrs={"type": "date"}))
    pitch = forms.ChoiceField(
        choices={"tent": "Tent pitch", "yurt": "Yurt"},
        widget=forms.RadioSelect,
        error_messages={"required": "Choose where to sleep."},
    )
    adults = forms.IntegerField(min_value=1, error_messages={"min_value": "Someone has to be in charge."})
    children = forms.IntegerField(min_value=0, label="Under 16s")
    dog = forms.BooleanField(required=False)

    # Runs after the field's own checks, if they passed.
    def clean_arrive(self):
        arrive = self.cleaned_data["arrive"]
        if arrive.month == 1:
            raise forms.ValidationError("We are closed in January.")
        return arrive

    def clean(self):
        print("Cleaned:", ", ".join(self.cleaned_data))
        arrive = self.cleaned_data.get("arrive")
        leave = self.cleaned_data.get("leave")
        if arrive and leave and leave <= arrive:
            raise forms.ValidationError("You must leave after you arrive.")

        pitch = self.cleaned_data.get("pitch")
        adults = self.cleaned_data.get("adults")
        children = self.cleaned_data.get("children") or 0
        if pitch and adults and adults + children > SLEEPS[pitch]:
            raise forms.ValidationError(f"That pitch sleeps {SLEEPS[pitch]}.")
