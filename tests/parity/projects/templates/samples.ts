// Values of every kind for templates to print. `samples.py` is its twin.

import { ObjectDoesNotExist } from "mini/core/exceptions";
import { date, time, timedelta } from "mini/datetime";
import { Decimal } from "mini/decimal";
import { QueryDict } from "mini/http";
import { RuntimeError, ValueError } from "mini/python/errors";
import { asFloat, exactInt, float, py, tuple } from "mini/python/values";
import { markSafe } from "mini/utils/safestring";
import { builder } from "./calls";

class Book {
  constructor(title, pageCount) {
    this.title = title;
    this.pageCount = pageCount;
  }

  toString() {
    return `<${this.title}>`;
  }

  [py.repr]() {
    return `Book(${this.pageCount})`;
  }

  loudTitle() {
    return this.title.toUpperCase();
  }

  page(number) {
    return number;
  }

  burn() {
    throw new RuntimeError("burnt");
  }

  broken() {
    throw new ValueError("torn");
  }

  absent() {
    throw new ObjectDoesNotExist("gone");
  }
}
Book.prototype.burn.altersData = true;

const MAKERS = {
  safe: markSafe,
  decimal: (text) => new Decimal(text),
  float: (text) => asFloat(float(text)),
  int: exactInt,
  tuple: (items) => tuple(build(items)),
  moment: (text) => new Date(text),
  day: date.fromisoformat,
  clock: (parts) => new time(...parts),
  span: (seconds) => new timedelta({ seconds }),
  query: (text) => new QueryDict(text),
  book: (parts) => new Book(...parts),
  function: (result) => () => build(result),
};

export const build = builder(MAKERS);
