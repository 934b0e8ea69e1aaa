import * as forms from "mini/forms";

export class CheeseForm extends forms.Form.with({
  name: new forms.CharField({ maxLength: 60 }),
  maker: new forms.CharField({ maxLength: 60 }),
  months: new forms.IntegerField({ minValue: 0, maxValue: 240 }),
  wheels: new forms.IntegerField({ minValue: 1, maxValue: 999 }),
}) {}
