import { User } from "mini/contrib/auth/models";
import * as models from "mini/db/models";

export class Article extends models.Model.with({
  headline: new models.CharField({ maxLength: 120 }),
  author: new models.ForeignKey(User, { onDelete: models.CASCADE }),
}) {}
