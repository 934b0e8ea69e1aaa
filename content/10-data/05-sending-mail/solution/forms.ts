import * as forms from "mini/forms";

export class ContactForm extends forms.Form.with({
  name: new forms.CharField({ maxLength: 80 }),
  email: new forms.EmailField(),
  message: new forms.CharField({ widget: new forms.Textarea({ attrs: { rows: 3 } }) }),
}) {
  cleanName() {
    const { name } = this.cleanedData;
    if (/[\r\n]/.test(name)) {
      throw new forms.ValidationError("Write your name on one line.");
    }
    return name;
  }
}
