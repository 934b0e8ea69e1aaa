import * as models from "mini/db/models";

export class Paper extends models.Model.with({
  title: new models.CharField({ maxLength: 80 }),
  scan: new models.FileField({ uploadTo: "scans/%Y/" }),
}) {}
