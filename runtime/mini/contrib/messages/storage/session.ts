import { ImproperlyConfigured } from "../../../core/exceptions";
import type { HttpRequest } from "../../../http";
import { dumps, loads } from "../../../python/json";
import { type Message, packMessage, unpackMessages } from "../message";
import { BaseStorage, type Retrieved } from "./base";

const SESSION_KEY = "_messages";

/** Keeps messages in the session. */
export class SessionStorage extends BaseStorage {
  constructor(request: HttpRequest) {
    super(request);
    if (Object.hasOwn(request, "session")) return;
    throw new ImproperlyConfigured(
      "The session-based temporary message storage requires session middleware to be installed, and come before the message middleware in the MIDDLEWARE list.",
    );
  }

  _get(): Retrieved {
    const stored = this.request.session.get<string>(SESSION_KEY);
    return { messages: stored ? unpackMessages(loads(stored)) : null, complete: true };
  }

  _store(messages: Message[]): Message[] {
    if (messages.length > 0) this.request.session.set(SESSION_KEY, dumps(messages.map(packMessage)));
    else this.request.session.pop(SESSION_KEY, null);
    return [];
  }
}
