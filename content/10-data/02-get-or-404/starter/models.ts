import * as models from "mini/db/models";
import { reverse } from "mini/urls";

export class Tool extends models.Model.with({
  name: new models.CharField({ maxLength: 60 }),
  shelf: new models.SlugField(),
  retired: new models.BooleanField({ default: false }),
}) {
  // Tells the editor that the rows of a query have the method below.
  declare static objects: models.Manager<Tool>;

  getAbsoluteUrl() {
    return reverse("tool", { args: [this.pk] });
  }
}
