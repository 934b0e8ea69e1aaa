import * as models from "mini/db/models";

export class Exhibit extends models.Model.with({
  name: new models.CharField({ maxLength: 100 }),
}) {}
