import { IntegrityError } from "../../../db/errors";
import { lackMembers } from "../../../python/absent-names";
import { type SessionRow, sessionTable } from "../session-table";
import { traceStore } from "../traced-store";
import { CreateError, type SaveOptions, SessionBase, type SessionData, UpdateError } from "./base";

/** Keeps each session in a row of the `django_session` table. This is the default engine. */
export class SessionStore extends SessionBase {
  protected liveRow(): SessionRow | undefined {
    const row = sessionTable.findLive(this.sessionKey);
    // A key that the server did not hand out is never adopted: that would let an attacker choose it.
    if (!row) this._sessionKey = null;
    return row;
  }

  override load(): SessionData {
    const row = this.liveRow();
    return row ? this.decode(row.data) : {};
  }

  override exists(sessionKey: string | null): boolean {
    return sessionTable.has(sessionKey);
  }

  override save({ mustCreate = false }: SaveOptions = {}): void {
    if (this.sessionKey === null) {
      this.create();
      return;
    }
    const data = this.dataToSave(mustCreate);
    const row = { key: this.keyOrNew(), data: this.encode(data), expires: this.getExpiryDate() };
    try {
      if (mustCreate) sessionTable.insert(row);
      else if (!sessionTable.update(row)) throw new UpdateError();
    } catch (error) {
      throw mustCreate && error instanceof IntegrityError ? new CreateError() : error;
    }
  }

  override delete(sessionKey: string | null = null): void {
    const key = sessionKey ?? this.sessionKey;
    if (key !== null) sessionTable.delete(key);
  }

  static override clearExpired(): void {
    sessionTable.deleteExpired();
  }
}

traceStore(SessionStore);

lackMembers(SessionStore, "acreateModelInstance createModelInstance getModelClass model");
