import * as forms from "mini/forms";

export class PaperForm extends forms.Form.with({
  title: new forms.CharField({ maxLength: 80 }),
  scan: new forms.FileField(),
}) {}
