import { settings } from "mini/conf";
import * as models from "mini/db/models";

export class Shelf extends models.Model.with({ name: new models.CharField({ maxLength: 10, unique: true }) }) {
  toString() {
    return this.name;
  }
}

export class Note extends models.Model.with({
  title: new models.CharField({ maxLength: 10, helpText: "Keep it short." }),
  slug: new models.SlugField({ unique: true }),
  body: new models.TextField({ blank: true }),
  stars: new models.PositiveIntegerField({ default: 3 }),
  weight: new models.FloatField({ null: true, blank: true }),
  price: new models.DecimalField({ maxDigits: 4, decimalPlaces: 2, null: true, blank: true }),
  isPinned: new models.BooleanField({ default: false }),
  colour: new models.CharField({ maxLength: 1, choices: { r: "Red", g: "Green" }, blank: true }),
  dueOn: new models.DateField({ null: true, blank: true }),
  shelf: new models.ForeignKey(Shelf, { onDelete: models.CASCADE }),
  readers: new models.ManyToManyField(settings.AUTH_USER_MODEL, { blank: true }),
}) {
  static meta = {
    ordering: ["pk"],
    constraints: [new models.UniqueConstraint({ fields: ["title", "shelf"], name: "one_title_on_a_shelf" })],
  };

  toString() {
    return this.title;
  }

  getAbsoluteUrl() {
    return `/notes/${this.pk}/`;
  }
}

export class Document extends models.Model.with({
  file: new models.FileField({ uploadTo: "papers/%Y/%m/", maxLength: 40 }),
}) {}
