export { ValidationError } from "../core/validation-error";
export type { FormArguments, FormOptions } from "./arguments";
export { BoundField } from "./boundfield";
export * from "./fields";
export { type CleanedData, Form } from "./form";
export * from "./models";
export * from "./only-in-django";
export * from "./widgets";
