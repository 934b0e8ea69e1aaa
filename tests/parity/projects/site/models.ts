import { models } from "mini/db";

export class Tea extends models.Model.with({
  name: new models.CharField({ maxLength: 20 }),
  strength: new models.IntegerField(),
}) {}
