import { NotInMini } from "../python/errors";

type Missing = { new (...args: unknown[]): never; (...args: unknown[]): never };

function onlyInDjango(name: string): Missing {
  // Not an arrow function, since `new` and `extends` must reach the error too.
  function refuse(): never {
    throw new NotInMini(`forms.${name}`);
  }
  return refuse as Missing;
}

/** Only in Django. */
export const ComboField = onlyInDjango("ComboField");
/** Only in Django. */
export const DurationField = onlyInDjango("DurationField");
/** Only in Django. */
export const FilePathField = onlyInDjango("FilePathField");
/** Only in Django. */
export const GenericIPAddressField = onlyInDjango("GenericIPAddressField");
/** Only in Django. */
export const ImageField = onlyInDjango("ImageField");
/** Only in Django. */
export const JSONField = onlyInDjango("JSONField");
/** Only in Django. */
export const MultiValueField = onlyInDjango("MultiValueField");
/** Only in Django. */
export const SplitDateTimeField = onlyInDjango("SplitDateTimeField");
/** Only in Django. */
export const Media = onlyInDjango("Media");
/** Only in Django. */
export const MultiWidget = onlyInDjango("MultiWidget");
/** Only in Django. */
export const SelectDateWidget = onlyInDjango("SelectDateWidget");
/** Only in Django. */
export const SplitDateTimeWidget = onlyInDjango("SplitDateTimeWidget");
/** Only in Django. */
export const BaseFormSet = onlyInDjango("BaseFormSet");
/** Only in Django. */
export const formsetFactory = onlyInDjango("formset_factory");
