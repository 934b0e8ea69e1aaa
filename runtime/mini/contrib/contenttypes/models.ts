import { CharField, Manager, Model } from "../../db/models";
import type { Options } from "../../db/models/options";
import { registry } from "../../db/models/registry";

const APP_NAMES: Record<string, string> = {
  app: "App",
  auth: "Authentication and Authorization",
  contenttypes: "Content Types",
  sessions: "Sessions",
};

class ContentTypeManager extends Manager<ContentType> {
  /** The content type of a model, or of a row's model. */
  getForModel({ _meta }: { _meta: Options }): ContentType {
    return this.getOrCreate({ app_label: _meta.appLabel, model: _meta.modelName })[0];
  }
}

/** Names one model, so that a permission can say which model it is about. */
export class ContentType extends Model.with({
  appLabel: new CharField({ maxLength: 100 }),
  model: new CharField({ maxLength: 100, verboseName: "python model class name" }),
}) {
  static meta = { appLabel: "contenttypes", dbTable: "django_content_type", uniqueTogether: ["app_label", "model"] };
  static override objects: ContentTypeManager = new ContentTypeManager();

  /** The model's name in words. */
  get name(): string {
    return registry.get(`${this.appLabel}.${this.model}`)?.verboseName ?? this.model;
  }

  override toString(): string {
    return registry.has(`${this.appLabel}.${this.model}`) ? `${APP_NAMES[this.appLabel]} | ${this.name}` : this.model;
  }
}
