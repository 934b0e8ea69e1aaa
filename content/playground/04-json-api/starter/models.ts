import * as models from "mini/db/models";

export class Task extends models.Model.with({
  title: new models.TextField(),
}) {}
