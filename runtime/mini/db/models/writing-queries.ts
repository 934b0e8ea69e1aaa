import { FieldError } from "../../core/exceptions";
import { lackMembers } from "../../python/absent-names";
import { NotInMini, ValueError } from "../../python/errors";
import { checkKeywords } from "../../python/keywords";
import { repr, tuple } from "../../python/values";
import { IntegrityError } from "../errors";
import { atomic } from "../transaction";
import type { BaseModel } from "./base";
import { Case, When } from "./conditional-expressions";
import { Expression, Value } from "./expressions";
import type { Field } from "./fields/field";
import { ReadingQueries } from "./reading-queries";
import { refuseIfSliced } from "./refining-queries";
import { altersData, assign, newRow } from "./row";
import type { FieldName, RowLookups, RowValues } from "./row-types";
import { settleRelatedKeys } from "./save-row";
import { insertRows, updateRows } from "./sql/writes";

type WithDefaults<Row> = RowLookups<Row> & { defaults?: RowValues<Row> };

/** Django keeps each statement within the parameters that old versions of SQLite allow. */
const MAX_PARAMETERS = 999;
const MAX_ROWS_OF_ONE_COLUMN = 500;

function called(values: object): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, typeof value === "function" ? value() : value]),
  );
}

function inBatches<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

/** The methods that change the database. */
export abstract class WritingQueries<Row extends BaseModel, Item> extends ReadingQueries<Row, Item> {
  /** Makes a row and saves it. */
  create(values?: RowValues<Row>): Row {
    const row = newRow(this.source().model, values ?? {});
    row.save({ forceInsert: true });
    return row;
  }

  /** Returns `[row, created]`. `defaults` holds the further values of a row that has to be made. */
  getOrCreate({ defaults, ...lookups }: WithDefaults<Row>): [row: Row, created: boolean] {
    const { model } = this.source();
    const find = (): Row | null => {
      try {
        return this.get(lookups as RowLookups<Row>) as unknown as Row;
      } catch (error) {
        if (error instanceof model.DoesNotExist) return null;
        throw error;
      }
    };
    const found = find();
    if (found) return tuple([found, false]);
    const values = {
      ...Object.fromEntries(Object.entries(lookups).filter(([name]) => !name.includes("__"))),
      ...defaults,
    };
    const unknown = Object.keys(values).filter((name) => !model._meta.findField(name) && !(name in model.prototype));
    if (unknown.length > 0)
      throw new FieldError(`Invalid field name(s) for model ${model.name}: '${unknown.sort().join("', '")}'.`);
    try {
      return tuple([atomic(() => this.create(called(values) as RowValues<Row>)), true]);
    } catch (error) {
      const rival = error instanceof IntegrityError ? find() : null;
      if (!rival) throw error;
      return tuple([rival, false]);
    }
  }

  /** Sets `defaults` on the row that matches, or makes one. Returns `[row, created]`. */
  updateOrCreate(options: WithDefaults<Row> & { createDefaults?: RowValues<Row> }): [row: Row, created: boolean] {
    const { defaults = {}, createDefaults = defaults, ...lookups } = options;
    return atomic(() => {
      const result = this.getOrCreate({ ...lookups, defaults: createDefaults } as WithDefaults<Row>);
      const [row, created] = result;
      if (created) return result;
      for (const [name, value] of Object.entries(called(defaults))) assign(row, name, value);
      const ordinary = row._meta.fields.filter((field) => !field.primaryKey);
      const names = Object.keys(defaults);
      const allColumns = names.every((name) => ordinary.includes(row._meta.findField(name) as Field));
      const selfSetting = ordinary.filter((field) => field.actsOnSave).map((field) => field.name);
      row.save({ updateFields: allColumns ? [...names, ...selfSetting] : null });
      return result;
    });
  }

  /** Inserts many rows with few statements. It does not call `save`. */
  bulkCreate(given: Iterable<Row>, options: { batchSize?: number; ignoreConflicts?: boolean } = {}): Row[] {
    checkKeywords(
      "QuerySet.bulkCreate",
      options,
      ["batchSize", "ignoreConflicts"],
      ["updateConflicts", "updateFields", "uniqueFields"],
    );
    const { batchSize = Number.POSITIVE_INFINITY, ignoreConflicts = false } = options;
    if (batchSize <= 0) throw new ValueError("Batch size must be a positive integer.");
    const rows = [...given];
    if (rows.length === 0) return rows;
    const meta = this.source().model._meta;
    for (const row of rows) settleRelatedKeys(row, "bulk_create");
    const insert = (group: Row[], fields: Field[]): void => {
      const size = Math.min(
        batchSize,
        fields.length > 1 ? Math.floor(MAX_PARAMETERS / fields.length) : MAX_ROWS_OF_ONE_COLUMN,
      );
      for (const batch of inBatches(group, size)) {
        const values = batch.map((row) => fields.map((field) => field.preSave(row, true)));
        const keys = insertRows(meta, fields, values, ignoreConflicts);
        for (const [index, row] of batch.entries()) {
          row.pk ??= keys[index] ?? null;
          row._state.adding = false;
        }
      }
    };
    const [keyed, unkeyed] = [rows.filter((row) => row.pk !== null), rows.filter((row) => row.pk === null)];
    const insertAll = (): void => {
      insert(keyed, meta.fields);
      insert(
        unkeyed,
        meta.fields.filter((field) => !field.isAutomatic),
      );
    };
    atomic(insertAll, { savepoint: false });
    return rows;
  }

  /** Writes these fields of many rows with few statements, and returns how many rows matched. It does not call `save`. */
  bulkUpdate(given: Iterable<Row>, names: readonly FieldName<Row>[]): number {
    if (!Array.isArray(names) || names.length === 0)
      throw new ValueError("Field names must be given to bulk_update().");
    const rows = [...given];
    if (rows.some((row) => row.pk === null))
      throw new ValueError("All bulk_update() objects must have a primary key set.");
    const meta = this.source().model._meta;
    const fields = names.map((name) => meta.getField(name) as Field);
    if (fields.some((field) => !meta.fields.includes(field)))
      throw new ValueError("bulk_update() can only be used with concrete fields.");
    if (fields.includes(meta.pk)) throw new ValueError("bulk_update() cannot be used with primary key fields.");
    const byRow = (batch: Row[], field: Field): Case => {
      const branches = batch.map((row) => {
        const value = field.valueFromObject(row);
        const result = value instanceof Expression ? value : new Value(value, { outputField: field });
        // biome-ignore lint/suspicious/noThenProperty: it is the name of the argument in Django
        return new When({ pk: row.pk, then: result });
      });
      return new Case(...branches, { outputField: field });
    };
    const update = (batch: Row[]): number =>
      updateRows(
        this.source().filter({ pk__in: batch.map(({ pk }) => pk) } as RowLookups<Row>).query,
        fields.map((field) => [field, byRow(batch, field)]),
      );
    const batches = inBatches(rows, Math.floor(MAX_PARAMETERS / (fields.length + 2)));
    return atomic(() => batches.reduce((count, batch) => count + update(batch), 0), { savepoint: false });
  }

  /** Changes every matching row with one statement, and returns how many matched. It does not call `save`. */
  update(values: RowValues<Row>): number {
    const source = this.source();
    const { query } = source;
    refuseIfSliced(query, "Cannot update a query once a slice has been taken.");
    const assignments = Object.entries(values).map(([name, value]): [Field, unknown] => {
      const field = query.meta.getField(name) as Field;
      if (query.meta.fields.includes(field)) return [field, value];
      throw new FieldError(`Cannot update model field ${repr(field)} (only non-relations and foreign keys permitted).`);
    });
    source.fetched = null;
    return updateRows(query, assignments);
  }
}

altersData(WritingQueries.prototype, "create", "getOrCreate", "updateOrCreate", "bulkCreate", "bulkUpdate", "update");

const LACKING = "alias dates datetimes defer difference explain extra intersection only raw union using";
for (const name of LACKING.split(" ")) {
  Object.defineProperty(WritingQueries.prototype, name, {
    writable: true,
    value: () => {
      throw new NotInMini(`QuerySet.${name}()`);
    },
  });
}

lackMembers(
  WritingQueries,
  `aaggregate abulkCreate abulkUpdate acontains acount acreate adelete aearliest aexists aexplain afirst aget
  agetOrCreate ainBulk aiterator alast alatest aupdate aupdateOrCreate complexFilter db resolveExpression`,
  "QuerySet",
);
