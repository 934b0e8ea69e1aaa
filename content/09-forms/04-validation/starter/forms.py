from django import forms


class BookingForm(forms.Form):
    email = forms.EmailField(label="Your email")
    arrive = forms.DateField(widget=forms.DateInput(attrs={"type": "date"}))
    leave = forms.DateField(widget=forms.DateInput(attrs={"type": "date"}))
    pitch = forms.ChoiceField(
        choices={"tent": "Tent pitch", "yurt": "Yurt"},
        widget=forms.RadioSelect,
        error_messages={"required": "Choose where to sleep."},
    )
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
