import * as forms from "mini/forms";

const CANOES = [1, 2, 3, 4, 5, 6, 7, 8].map((number) => [number, String(number)] as const);

export class CanoesForm extends forms.Form.with({
  canoes: new forms.MultipleChoiceField({ choices: CANOES, widget: forms.CheckboxSelectMultiple }),
}) {}

export class BookingForm extends forms.Form.with({
  party: new forms.CharField({ maxLength: 40 }),
  canoes: new forms.MultipleChoiceField({ choices: CANOES, widget: forms.CheckboxSelectMultiple }),
}) {}
