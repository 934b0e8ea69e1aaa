import * as models from "mini/db/models";

export class Bed extends models.Model.with({
  slug: new models.SlugField({ unique: true }),
  name: new models.CharField({ maxLength: 40 }),
}) {}

export class Plant extends models.Model.with({
  name: new models.CharField({ maxLength: 60 }),
  bed: new models.ForeignKey(Bed, { onDelete: models.CASCADE }),
  quarantined: new models.BooleanField({ default: true }),
}) {}
