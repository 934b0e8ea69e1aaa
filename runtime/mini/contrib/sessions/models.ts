import { CharField, DateTimeField, type Manager, Model, TextField } from "../../db/models";
import { importString } from "../../utils/module_loading";

type Decoder = new () => { decode(data: string): Record<string, unknown> };

/** A row of `django_session`, where the `db` session engine keeps its sessions. */
export class Session extends Model.with({
  sessionKey: new CharField({ maxLength: 40, primaryKey: true }),
  sessionData: new TextField(),
  expireDate: new DateTimeField({ dbIndex: true }),
}) {
  static meta = { appLabel: "sessions", dbTable: "django_session" };
  declare static objects: Manager<Session>;

  /** The session's data, once its signature has been checked. */
  getDecoded(): Record<string, unknown> {
    return new (importString<Decoder>("django.contrib.sessions.backends.db.SessionStore"))().decode(this.sessionData);
  }

  override toString(): string {
    return this.sessionKey;
  }
}
