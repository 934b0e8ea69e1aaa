import * as forms from "mini/forms";
import { SPECIES } from "./models";

export class AnimalForm extends forms.Form {
  static fields = {
    chip: new forms.CharField({ maxLength: 20 }),
    name: new forms.CharField({ maxLength: 60 }),
    species: new forms.ChoiceField({ choices: SPECIES.map((name) => [name, name] as const) }),
    age: new forms.IntegerField({ minValue: 0, maxValue: 40 }),
  };
}
