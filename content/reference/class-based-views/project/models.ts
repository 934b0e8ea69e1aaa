import * as models from "mini/db/models";
import { reverse } from "mini/urls";

export class Tea extends models.Model.with({
  name: new models.CharField({ maxLength: 50 }),
}) {
  getAbsoluteUrl() {
    return reverse("tea", { args: [this.pk] });
  }
}
