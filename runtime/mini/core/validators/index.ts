export {
  BaseValidator,
  DecimalValidator,
  MaxLengthValidator,
  MaxValueValidator,
  MinLengthValidator,
  MinValueValidator,
  StepValueValidator,
} from "./limits";
export * from "./patterns";
export { isEmptyValue, runValidator, type Validator } from "./validator";
