import { User } from "mini/contrib/auth/models";
import * as models from "mini/db/models";

export class Hive extends models.Model.with({
  keeper: new models.ForeignKey(User, { onDelete: models.CASCADE }),
  notes: new models.TextField({ blank: true }),
  jars: new models.IntegerField({ default: 0 }),
}) {}
