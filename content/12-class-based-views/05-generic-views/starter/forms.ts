import * as forms from "mini/forms";

export class DonationForm extends forms.Form.with({
  name: new forms.CharField({ label: "Name of the plant", maxLength: 60 }),
}) {}
