import { ImproperlyConfigured } from "../../core/exceptions";
import type { BaseModel, Model } from "../../db/models/base";
import type { Form } from "../../forms";
import type { ModelForm } from "../../forms/models";
import { type HttpRequest, type HttpResponseBase, HttpResponseRedirect } from "../../http";
import { KeyError } from "../../python/errors";
import { repr, str } from "../../python/values";
import type { Captures } from "../../urls";
import type { LazyString } from "../../utils/functional";
import type { MaybePromise } from "../../utils/maybe-promise";
import { importModule } from "../../utils/module_loading";
import { TemplateResponseView, type View } from "./base";
import { BaseDetailView } from "./detail";
import {
  checkForm,
  type FormClass,
  type FormHandlers,
  type FormHandling,
  noSuccessUrl,
  withFormHandlers,
  withFormHandling,
} from "./form-handling";
import { SingleObjectView } from "./single-object";

type Answer = MaybePromise<HttpResponseBase>;
type Statics = Omit<typeof View, "prototype">;

const ProcessFormView = withFormHandlers(TemplateResponseView) as Statics &
  (new <Shown>(
    initkwargs?: object,
  ) => TemplateResponseView & FormHandling<Shown> & FormHandlers);
const ProcessRowFormView = withFormHandlers(SingleObjectView) as Statics &
  (new <Row extends BaseModel>(
    initkwargs?: object,
  ) => SingleObjectView<Row> & FormHandling<ModelForm<Row>> & FormHandlers);
const ConfirmingView = withFormHandling(BaseDetailView) as unknown as Statics &
  (new <Row extends BaseModel>(
    initkwargs?: object,
  ) => BaseDetailView<Row> & FormHandling);

/** A URL such as `/books/{id}/`, filled in from a row. */
function filledIn(url: string | LazyString, row: BaseModel): string {
  return String(url).replace(/\{\{|\}\}|\{(\w*)\}/g, (mark, name?: string) => {
    if (name === undefined) return mark.charAt(0);
    const field = row._meta.fields.find(({ attname }) => attname === name);
    if (!field) throw new KeyError(repr(name));
    return str(field.valueFromObject(row));
  });
}

/** Shows a form, shows it again with its errors, and redirects to `successUrl` once it is valid. */
export class FormView<Shown extends Form = Form> extends ProcessFormView<Shown> {}

/** What `CreateView` and `UpdateView` share: Django's `ModelFormMixin`. */
class ModelFormView<Row extends BaseModel> extends ProcessRowFormView<Row> {
  /** The model's fields that the form offers, if you give no `formClass`. */
  fields: readonly string[] | string | null = null;
  override templateNameSuffix = "_form";

  override getFormClass(): FormClass {
    if (this.fields !== null && this.formClass)
      throw new ImproperlyConfigured("Specifying both 'fields' and 'form_class' is not permitted.");
    if (this.formClass) return this.formClass;
    const model = this.model ?? this.object?._meta.model ?? this.getQueryset().model;
    if (this.fields === null) {
      throw new ImproperlyConfigured(
        `Using ModelFormMixin (base class of ${this.constructor.name}) without the 'fields' attribute is prohibited.`,
      );
    }
    return importModule<typeof import("../../forms/models")>("django.forms.models").modelformFactory(model, {
      fields: this.fields,
    });
  }

  override getFormKwargs(): Record<string, unknown> {
    return { ...super.getFormKwargs(), instance: this.object ?? null };
  }

  /** `successUrl`, or else the row's own `getAbsoluteUrl()`. */
  override getSuccessUrl(): string | LazyString {
    if (this.successUrl) return filledIn(this.successUrl, this.object);
    const row = this.object as { getAbsoluteUrl?(): string };
    if (row.getAbsoluteUrl) return row.getAbsoluteUrl();
    throw new ImproperlyConfigured(
      "No URL to redirect to.  Either provide a url or define a get_absolute_url method on the Model.",
    );
  }

  /** Saves the form as `this.object`, and redirects. */
  override formValid(form: ModelForm<Row>): Answer {
    this.object = form.save();
    return super.formValid(form);
  }
}

/** The handlers of `CreateView`. */
export class BaseCreateView<Row extends BaseModel = Model> extends ModelFormView<Row> {
  override get(request: HttpRequest, captures: Captures = {}): Answer {
    Object.assign(this, { object: null });
    return super.get(request, captures);
  }

  override post(request: HttpRequest, captures: Captures = {}): Answer {
    Object.assign(this, { object: null });
    return super.post(request, captures);
  }
}

/** Shows a form for a new row, and saves it. The template is `app/book_form.html` unless you name one. */
export class CreateView<Row extends BaseModel = Model> extends BaseCreateView<Row> {}

/** The handlers of `UpdateView`. */
export class BaseUpdateView<Row extends BaseModel = BaseModel> extends ModelFormView<Row> {
  override get(request: HttpRequest, captures: Captures = {}): Answer {
    this.object = this.getObject();
    return super.get(request, captures);
  }

  override post(request: HttpRequest, captures: Captures = {}): Answer {
    this.object = this.getObject();
    return super.post(request, captures);
  }
}

/** Shows a form filled in from a row, and saves the changes. The template is `app/book_form.html` unless you name one. */
export class UpdateView<Row extends BaseModel = BaseModel> extends BaseUpdateView<Row> {}

class DeletionMixin<Row extends BaseModel> extends ConfirmingView<Row> {
  /** Answers the DELETE method, with no form to confirm. */
  delete(_request: HttpRequest, _captures: Captures = {}): Answer {
    this.object = this.getObject();
    return deleteAndRedirect(this);
  }
}

/** The handlers of `DeleteView`. */
export class BaseDeleteView<Row extends BaseModel = BaseModel> extends DeletionMixin<Row> {
  override getFormClass(): FormClass {
    return this.formClass ?? importModule<typeof import("../../forms")>("django.forms").Form;
  }

  override getSuccessUrl(): string | LazyString {
    if (!this.successUrl) throw noSuccessUrl();
    return filledIn(this.successUrl, this.object);
  }

  post(_request: HttpRequest, _captures: Captures = {}): Answer {
    this.object = this.getObject();
    return checkForm(this);
  }

  /** Deletes the row, and redirects. */
  override formValid(_form: Form): Answer {
    return deleteAndRedirect(this);
  }
}

/** The URL is made first, while the row still has its key. */
function deleteAndRedirect(view: { object: BaseModel; getSuccessUrl(): string | LazyString }): Answer {
  const url = String(view.getSuccessUrl());
  view.object.delete();
  return new HttpResponseRedirect(url);
}

/** Asks on GET, with `app/book_confirm_delete.html` unless you name a template, and deletes the row on POST. */
export class DeleteView<Row extends BaseModel = BaseModel> extends BaseDeleteView<Row> {
  override templateNameSuffix = "_confirm_delete";
}
