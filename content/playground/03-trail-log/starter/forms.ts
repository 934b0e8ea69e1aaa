import * as forms from "mini/forms";
import { Walk } from "./models";

export class WalkForm extends forms.ModelForm<Walk> {
  static meta = { model: Walk, fields: ["trail", "minutes", "note"] };
}
