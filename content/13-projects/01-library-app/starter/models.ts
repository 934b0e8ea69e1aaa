import * as models from "mini/db/models";
import { reverse } from "mini/urls";

export class Publisher extends models.Model.with({
  name: new models.CharField({ maxLength: 60, unique: true }),
  city: new models.CharField({ maxLength: 60 }),
}) {
  static meta = { ordering: ["name"] };

  toString() {
    return this.name;
  }
}

export class Book extends models.Model.with({
  title: new models.CharField({ maxLength: 120 }),
  author: new models.CharField({ maxLength: 80 }),
  year: new models.PositiveIntegerField(),
  publisher: new models.ForeignKey(Publisher, { onDelete: models.PROTECT }),
}) {
  toString() {
    return this.title;
  }

  getAbsoluteUrl() {
    return reverse("book", { args: [this.pk] });
  }
}
