// Runs programs written as JSON. tests/parity/generators/programs.ts describes their form.

import * as auth from "mini/contrib/auth/models";
import { Paginator } from "mini/core/paginator";
import { date } from "mini/datetime";
import { connection, models, transaction } from "mini/db";
import * as functions from "mini/db/models/functions";
import { Decimal } from "mini/decimal";
import { modelToDict } from "mini/forms/models";
import { isoformat, isPlainObject, len, repr, str } from "mini/python/values";
import * as app from "./models";

const NAMES = {
  ...models,
  ...functions,
  ...auth,
  ...app,
  Decimal,
  date,
  datetime: (text) => new Date(text),
  Paginator,
  model_to_dict: modelToDict,
  list: (items) => [...items],
  len,
  str,
  transaction,
};
/** Their keywords are lookups or names of results, which keep Django's spelling. */
const TAKE_NAMES = ["filter", "exclude", "get", "annotate", "aggregate", "values"];

/** The order of a set of rows, which follows their hashes. */
const ACCIDENTAL = /, \{<.*/;

const camel = (name) => name.replace(/(?<=[a-z])_([a-z])/g, (_, letter) => letter.toUpperCase());
const mapEntries = (object, change) => Object.fromEntries(Object.entries(object).map(change));

function call(value, name, args, kwargs) {
  if (name === "at") return value[args[0]];
  if (name === "assign") return void Reflect.set(value, camel(args[0]), args[1]);
  const options = mapEntries(kwargs, ([key, item]) => [TAKE_NAMES.includes(name) ? key : camel(key), item]);
  const all = Object.keys(options).length > 0 ? [...args, options] : args;
  if (name) return value[camel(name)](...all);
  return /^class\b/.test(String(value)) ? new value(...all) : value(...all);
}

function evaluate(term, names) {
  if (Array.isArray(term)) return term.map((item) => evaluate(item, names));
  if (!isPlainObject(term)) return term;
  if ("atomic" in term) return transaction.atomic(() => evaluate(term.atomic, names));
  if ("attempt" in term) return attempt(() => evaluate(term.attempt, names));
  if ("let" in term) return void Reflect.set(names, term.let, evaluate(term.be, names));
  if (!("from" in term)) return mapEntries(term, ([key, item]) => [key, evaluate(item, names)]);
  return term.steps.reduce(
    (value, step) => (typeof step === "string" ? value[camel(step)] : call(value, ...evaluate(step, names))),
    names[term.from],
  );
}

function shown(value) {
  if (value instanceof models.Model) {
    return { row: value.constructor.name, values: shown(value._meta.fields.map((field) => value[field.attname])) };
  }
  if (isPlainObject(value)) return shown(new Map(Object.entries(value)));
  if (value instanceof Map) return [...value].map(([key, item]) => [String(key), shown(item)]);
  if (value instanceof Set) return [...value].sort();
  if (Array.isArray(value) || value instanceof models.QuerySet) return [...value].map(shown);
  if (value instanceof Date) return isoformat(value);
  if (typeof value === "bigint") return Number(value);
  return typeof value === "object" && value !== null ? str(value) : (value ?? null);
}

function attempt(action) {
  try {
    return shown(action());
  } catch (error) {
    // A ValidationError's `message` is its unfilled wording, as in Django.
    const message = error.name === "ValidationError" ? String(error) : error.message;
    return { error: error.name, message: message.replace(ACCIDENTAL, "") };
  }
}

export function runAndUndo(program) {
  const names = { ...NAMES };
  const statements = [];
  const note = (execute, sql, params) => {
    statements.push([sql.replace(/"s\w*_x\d+"/, "name"), ...(params ?? []).map(repr)]);
    return execute(sql, params);
  };
  return transaction.atomic(() => {
    const answers = connection.executeWrapper(note, () => program.map((term) => attempt(() => evaluate(term, names))));
    transaction.setRollback(true);
    return { answers, statements };
  });
}
