import * as models from "mini/db/models";

export const SPECIES = ["cat", "dog", "rabbit"];

export class Animal extends models.Model.with({
  chip: new models.CharField({ maxLength: 20, unique: true }),
  name: new models.CharField({ maxLength: 60 }),
  species: new models.CharField({ maxLength: 10 }),
  age: new models.PositiveIntegerField(),
}) {}

export class Key extends models.Model.with({
  holder: new models.CharField({ maxLength: 40 }),
  secret: new models.CharField({ maxLength: 40, unique: true }),
  mayWrite: new models.BooleanField({ default: false }),
}) {}
