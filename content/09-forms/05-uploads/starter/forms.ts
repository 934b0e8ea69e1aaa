import * as forms from "mini/forms";

export class EntryForm extends forms.Form.with({
  title: new forms.CharField({ maxLength: 60 }),
  photo: new forms.FileField(),
}) {}
