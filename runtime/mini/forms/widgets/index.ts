export { CheckboxSelectMultiple, NullBooleanSelect, RadioSelect, Select, SelectMultiple } from "./choosers";
export { DateInput, DateTimeInput, TimeInput } from "./dates";
export { ClearableFileInput, FileInput } from "./files";
export {
  CheckboxInput,
  ColorInput,
  EmailInput,
  HiddenInput,
  Input,
  MultipleHiddenInput,
  NumberInput,
  PasswordInput,
  SearchInput,
  TelInput,
  Textarea,
  TextInput,
  URLInput,
} from "./inputs";
export { Widget, type WidgetOptions } from "./widget";
