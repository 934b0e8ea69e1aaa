import * as models from "mini/db/models";

export class Skipper extends models.Model.with({
  name: new models.CharField({ maxLength: 30, unique: true }),
  password: new models.CharField({ maxLength: 128 }),
}) {}
