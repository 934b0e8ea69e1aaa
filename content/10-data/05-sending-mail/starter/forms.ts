import * as forms from "mini/forms";

export class ContactForm extends forms.Form.with({
  name: new forms.CharField({ maxLength: 80 }),
  email: new forms.EmailField(),
  message: new forms.CharField({ widget: new forms.Textarea({ attrs: { rows: 3 } }) }),
}) {}
