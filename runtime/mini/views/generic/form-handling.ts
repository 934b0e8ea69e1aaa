import { ImproperlyConfigured } from "../../core/exceptions";
import type { Form } from "../../forms";
import { type HttpRequest, type HttpResponseBase, HttpResponseRedirect } from "../../http";
import type { Captures } from "../../urls";
import type { LazyString } from "../../utils/functional";
import type { MaybePromise } from "../../utils/maybe-promise";
import type { TemplateResponseView } from "./base";

type Context = Record<string, unknown>;
export type FormClass = new (options: never) => Form;

/** What a view that shows and checks a form has: Django's `FormMixin`. */
export interface FormHandling<Shown = Form> {
  /** The form to show. */
  formClass: FormClass | null;
  /** Where to go once the form is valid. Use `reverseLazy` for the name of a route. */
  successUrl: string | LazyString | null;
  /** The values that the empty form starts with. */
  initial: Context;
  prefix: string | null;
  getInitial(): Context;
  getPrefix(): string | null;
  getFormClass(): FormClass;
  /** What the form's constructor is given. For POST and PUT, that includes the submitted data. */
  getFormKwargs(): Context;
  getForm(formClass?: FormClass): Shown;
  getSuccessUrl(): string | LazyString;
  /** Runs when the submitted form is valid. Override it to do the work, and end with `super.formValid(form)`. */
  formValid(form: Shown): MaybePromise<HttpResponseBase>;
  /** Runs when it is not, and shows the form again with its errors. */
  formInvalid(form: Shown): MaybePromise<HttpResponseBase>;
}

/** The handlers of a form's view: Django's `ProcessFormView`. */
export interface FormHandlers {
  /** Shows the empty form. */
  get(request: HttpRequest, captures?: Captures): MaybePromise<HttpResponseBase>;
  /** Checks the form, and calls `formValid` or `formInvalid`. */
  post(request: HttpRequest, captures?: Captures): MaybePromise<HttpResponseBase>;
  put(request: HttpRequest, captures?: Captures): MaybePromise<HttpResponseBase>;
}

export function noSuccessUrl(): ImproperlyConfigured {
  return new ImproperlyConfigured("No URL to redirect to. Provide a success_url.");
}

export function withFormHandling(Base: typeof TemplateResponseView): new () => TemplateResponseView & FormHandling {
  return class FormMixin extends Base implements FormHandling {
    formClass: FormClass | null = null;
    successUrl: string | LazyString | null = null;
    initial: Context = {};
    prefix: string | null = null;

    getInitial(): Context {
      return { ...this.initial };
    }

    getPrefix(): string | null {
      return this.prefix;
    }

    getFormClass(): FormClass {
      if (this.formClass) return this.formClass;
      throw Object.assign(new TypeError("'NoneType' object is not callable"), {
        advice: "Give the view a `formClass`.",
      });
    }

    getFormKwargs(): Context {
      const { method } = this.request;
      const submitted =
        method === "POST" || method === "PUT" ? { data: this.request.POST, files: this.request.FILES } : {};
      return { initial: this.getInitial(), prefix: this.getPrefix(), ...submitted };
    }

    getForm(formClass = this.getFormClass()): Form {
      return new formClass(this.getFormKwargs() as never);
    }

    getSuccessUrl(): string | LazyString {
      if (!this.successUrl) throw noSuccessUrl();
      return String(this.successUrl);
    }

    formValid(_form: Form): MaybePromise<HttpResponseBase> {
      return new HttpResponseRedirect(String(this.getSuccessUrl()));
    }

    formInvalid(form: Form): MaybePromise<HttpResponseBase> {
      return this.renderToResponse(this.getContextData({ form }));
    }

    override getContextData(kwargs: Context = {}): Context {
      return super.getContextData({ ...kwargs, form: kwargs.form ?? this.getForm() });
    }
  };
}

export function checkForm(view: FormHandling): MaybePromise<HttpResponseBase> {
  const form = view.getForm();
  return form.isValid() ? view.formValid(form) : view.formInvalid(form);
}

export function withFormHandlers(Base: typeof TemplateResponseView): unknown {
  return class ProcessFormView extends withFormHandling(Base) implements FormHandlers {
    get(): MaybePromise<HttpResponseBase> {
      return this.renderToResponse(this.getContextData());
    }

    post(_request: HttpRequest, _captures?: Captures): MaybePromise<HttpResponseBase> {
      return checkForm(this);
    }

    put(request: HttpRequest, captures?: Captures): MaybePromise<HttpResponseBase> {
      return this.post(request, captures);
    }
  };
}
