import { KeyError } from "../python/errors";
import { py } from "../python/protocols";
import type { SafeString } from "../utils/safestring";
import type { Widget, WidgetData } from "./widgets/widget";

/** One option of a field, as a template's `{% for radio in form.size %}` gives it. */
export class BoundWidget {
  constructor(
    readonly parentWidget: Widget,
    /** Its `value`, `label`, `selected` and `attrs`. */
    readonly data: WidgetData,
  ) {}

  /** The control alone, without its label. */
  tag({ wrapLabel = false } = {}): SafeString {
    return this.parentWidget.renderSubwidget({ ...this.data, wrapLabel });
  }

  /** The id that its `<label>` should point to. */
  get idForLabel(): unknown {
    return this.data.attrs.id ?? null;
  }

  /** The text of its label. Only an option of a field with choices has one. */
  get choiceLabel(): unknown {
    if (!("label" in this.data)) throw new KeyError("'label'");
    return this.data.label;
  }

  toString(): string {
    return String(this[py.html]());
  }

  [py.html](): SafeString {
    return this.tag({ wrapLabel: true });
  }
}
