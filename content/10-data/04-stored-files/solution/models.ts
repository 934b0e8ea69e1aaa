import * as models from "mini/db/models";
import { getRandomString } from "mini/utils/crypto";

function scanPath(paper: unknown, filename: string) {
  const ending = filename.slice(filename.lastIndexOf(".")).toLowerCase();
  return `scans/${getRandomString(20)}${ending}`;
}

export class Paper extends models.Model.with({
  title: new models.CharField({ maxLength: 80 }),
  scan: new models.FileField({ uploadTo: scanPath }),
}) {}
