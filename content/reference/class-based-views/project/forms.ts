import * as forms from "mini/forms";

export class SubscribeForm extends forms.Form {
  static fields = { email: new forms.EmailField() };
}
