import * as models from "mini/db/models";

export class Maker extends models.Model.with({
  name: new models.CharField({ maxLength: 60, unique: true }),
}) {}

export class Cheese extends models.Model.with({
  name: new models.CharField({ maxLength: 60 }),
  maker: new models.ForeignKey(Maker, { onDelete: models.CASCADE }),
  months: new models.PositiveIntegerField(),
  wheels: new models.PositiveIntegerField(),
}) {}
