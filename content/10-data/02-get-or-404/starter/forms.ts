import * as forms from "mini/forms";

export class ToolForm extends forms.Form.with({
  name: new forms.CharField({ maxLength: 60 }),
  shelf: new forms.ChoiceField({ choices: { garden: "Garden", workshop: "Workshop" } }),
}) {}
