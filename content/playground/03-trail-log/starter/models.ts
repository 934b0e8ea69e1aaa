import * as models from "mini/db/models";

export class Trail extends models.Model.with({
  name: new models.CharField({ maxLength: 60, unique: true }),
}) {
  toString() {
    return this.name;
  }
}

export class Walk extends models.Model.with({
  trail: new models.ForeignKey(Trail, { onDelete: models.CASCADE }),
  minutes: new models.PositiveIntegerField(),
  note: new models.CharField({ maxLength: 200, blank: true }),
}) {
  static meta = { ordering: ["-id"] };
}
