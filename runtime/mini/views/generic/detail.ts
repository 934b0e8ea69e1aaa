import type { BaseModel } from "../../db/models/base";
import type { HttpRequest, HttpResponseBase } from "../../http";
import type { Captures } from "../../urls";
import type { MaybePromise } from "../../utils/maybe-promise";
import { SingleObjectView } from "./single-object";

/** The part of `DetailView` that answers GET. */
export class BaseDetailView<Row extends BaseModel = BaseModel> extends SingleObjectView<Row> {
  get(_request: HttpRequest, _captures: Captures = {}): MaybePromise<HttpResponseBase> {
    this.object = this.getObject();
    return this.renderToResponse(this.getContextData({ object: this.object }));
  }
}

/** Shows the row that `<int:pk>` or `<slug:slug>` names. The template is `app/book_detail.html` unless you name one. */
export class DetailView<Row extends BaseModel = BaseModel> extends BaseDetailView<Row> {}
