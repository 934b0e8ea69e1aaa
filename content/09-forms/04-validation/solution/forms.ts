import * as forms from "mini/forms";

const SLEEPS: Record<string, number> = { tent: 4, yurt: 6 };

export class BookingForm extends forms.Form.with({
  email: new forms.EmailField({ label: "Your email" }),
  arrive: new forms.DateField({ widget: new forms.DateInput({ attrs: { type: "date" } }) }),
  leave: new forms.DateField({ widget: new forms.DateInput({ attrs: { type: "date" } }) }),
  pitch: new forms.ChoiceField({
    choices: { tent: "Tent pitch", yurt: "Yurt" },
    widget: forms.RadioSelect,
    errorMessages: { required: "Choose where to sleep." },
  }),
  adults: new forms.IntegerField({ minValue: 1, errorMessages: { min_value: "Someone has to be in charge." } }),
  children: new forms.IntegerField({ minValue: 0, required: false, label: "Under 16s" }),
  dog: new forms.BooleanField({ required: false }),
}) {
  // Runs after the field's own checks, if they passed.
  cleanArrive() {
    const { arrive } = this.cleanedData;
    if (arrive.month === 1) {
      throw new forms.ValidationError("We are closed in January.");
    }
    return arrive;
  }

  clean() {
    console.log("Cleaned:", Object.keys(this.cleanedData).join(", "));
    const { arrive, leave } = this.cleanedData;
    if (arrive && leave && leave <= arrive) {
      throw new forms.ValidationError("You must leave after you arrive.");
    }

    const { pitch, adults, children } = this.cleanedData;
    if (pitch && adults && adults + (children ?? 0) > SLEEPS[pitch]) {
      throw new forms.ValidationError(`That pitch sleeps ${SLEEPS[pitch]}.`);
    }
  }
}
