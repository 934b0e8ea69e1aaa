import type { HttpRequest, HttpResponseBase } from "../../http";
import { interpolate } from "../../python/interpolate";
import type { MaybePromise } from "../../utils/maybe-promise";
import { success } from "./api";

type CleanedData = Record<string, unknown>;
type FormViewLike = {
  request: HttpRequest;
  formValid(form: { cleanedData: CleanedData }): MaybePromise<HttpResponseBase>;
};
type WithSuccessMessage = { successMessage: string; getSuccessMessage(cleanedData: CleanedData): string };

/** Adds `successMessage` once the form is valid: `class Contact extends SuccessMessageMixin(FormView)`. */
export function SuccessMessageMixin<Base extends new () => FormViewLike>(
  base: Base,
): Base & (new () => WithSuccessMessage) {
  class SuccessMessageMixin extends (base as new () => FormViewLike) {
    /** `%(name)s` stands for the cleaned value of the field `name`. */
    successMessage = "";

    override formValid(form: { cleanedData: CleanedData }): MaybePromise<HttpResponseBase> {
      const response = super.formValid(form);
      const message = this.getSuccessMessage(form.cleanedData);
      if (message) success(this.request, message);
      return response;
    }

    getSuccessMessage(cleanedData: CleanedData): string {
      return interpolate(this.successMessage, cleanedData);
    }
  }
  return SuccessMessageMixin as unknown as Base & (new () => WithSuccessMessage);
}
