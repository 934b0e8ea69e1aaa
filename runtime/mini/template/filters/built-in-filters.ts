import type { Filter } from "../registry";
import { ARITHMETIC_FILTERS } from "./arithmetic";
import { DATE_FILTERS } from "./dates";
import { HTML_FILTERS } from "./html";
import { LIST_FILTERS } from "./lists";
import { LOGIC_FILTERS } from "./logic";
import { NUMBER_FILTERS } from "./number-formats";
import { TEXT_FILTERS } from "./text";

const FAMILIES = [
  ARITHMETIC_FILTERS,
  DATE_FILTERS,
  HTML_FILTERS,
  LIST_FILTERS,
  LOGIC_FILTERS,
  NUMBER_FILTERS,
  TEXT_FILTERS,
];

export const BUILT_IN_FILTERS: ReadonlyMap<string, Filter> = new Map(FAMILIES.flatMap(Object.entries));
