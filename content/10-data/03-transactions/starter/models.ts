import * as models from "mini/db/models";

export class Booking extends models.Model.with({
  party: new models.CharField({ maxLength: 40 }),
}) {}

export class Loan extends models.Model.with({
  booking: new models.ForeignKey(Booking, { onDelete: models.CASCADE, relatedName: "loans" }),
  canoe: new models.PositiveIntegerField({ unique: true }),
}) {}
