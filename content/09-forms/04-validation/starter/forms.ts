import * as forms from "mini/forms";

export class BookingForm extends forms.Form.with({
  email: new forms.EmailField({ label: "Your email" }),
  arrive: new forms.DateField({ widget: new forms.DateInput({ attrs: { type: "date" } }) }),
  leave: new forms.DateField({ widget: new forms.DateInput({ attrs: { type: "date" } }) }),
  pitch: new forms.ChoiceField({
    choices: { tent: "Tent pitch", yurt: "Yurt" },
    widget: forms.RadioSelect,
    errorMessages: { required: "Choose where to sleep." },
  }),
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
  }
}
