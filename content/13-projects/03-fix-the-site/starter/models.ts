import * as models from "mini/db/models";

export class Member extends models.Model.with({
  name: new models.CharField({ maxLength: 40, unique: true }),
  password: new models.CharField({ maxLength: 128 }),
  email: new models.CharField({ maxLength: 100, blank: true }),
  photo: new models.CharField({ maxLength: 200, blank: true }),
}) {}

export class Notice extends models.Model.with({
  member: new models.ForeignKey(Member, { onDelete: models.CASCADE }),
  text: new models.TextField(),
}) {}
