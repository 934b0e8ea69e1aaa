import type { Options } from "./options";

/** Every model with a table, by its label in lower case (`app.book`), in the order in which they were declared. */
export const registry = new Map<string, Options>();
