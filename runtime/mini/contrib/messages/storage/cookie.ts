import { settings } from "../../../conf";
import { BadSignature, getCookieSigner } from "../../../core/signing";
import type { HttpResponseBase } from "../../../http";
import { catching, ValueError } from "../../../python/errors";
import { type Message, packMessage, unpackMessages } from "../message";
import { BaseStorage, type Retrieved } from "./base";

const COOKIE = "messages";
/** Half of what a browser allows, to leave room for the site's other cookies. */
const MAX_LENGTH = 2048;
/** The last item of a cookie that could not hold every message. */
const MORE_ELSEWHERE = "__messagesnotfinished__";

const signer = () => getCookieSigner({ salt: "django.contrib.messages" });

function encodeCookie(messages: Message[], complete: boolean): string {
  return signer().signObject([...messages.map(packMessage), ...(complete ? [] : [MORE_ELSEWHERE])], { compress: true });
}

/** The lowest whole number below `limit` that passes `test`, or `limit`. Every higher one must pass too. */
function firstPassing(limit: number, test: (index: number) => boolean): number {
  let [low, high] = [0, limit];
  while (low < high) {
    const middle = (low + high) >> 1;
    [low, high] = test(middle) ? [low, middle] : [middle + 1, high];
  }
  return low;
}

function splitToFit(messages: Message[], removeOldest: boolean): [kept: Message[], unstored: Message[]] {
  const fits = (some: Message[]) => encodeCookie(some, false).length <= MAX_LENGTH;
  const cut = firstPassing(messages.length, (index) =>
    removeOldest ? fits(messages.slice(index)) : !fits(messages.slice(0, index + 1)),
  );
  const [older, newer] = [messages.slice(0, cut), messages.slice(cut)];
  return removeOldest ? [newer, older] : [older, newer];
}

/** Keeps messages in a signed cookie. When they do not all fit, the oldest are dropped. */
export class CookieStorage extends BaseStorage {
  _get(): Retrieved {
    const cookie = this.request.COOKIES.get(COOKIE);
    if (!cookie) return { messages: null, complete: true };
    const items = catching([BadSignature, ValueError], () => signer().unsignObject<unknown[]>(cookie), null);
    // Counting a damaged cookie as read has it deleted.
    if (items === null) this.used = true;
    return { messages: items && unpackMessages(items), complete: items?.at(-1) !== MORE_ELSEWHERE };
  }

  _store(messages: Message[], response: HttpResponseBase, { removeOldest = true } = {}): Message[] {
    const scope = { domain: settings.SESSION_COOKIE_DOMAIN, samesite: settings.SESSION_COOKIE_SAMESITE };
    if (messages.length === 0) {
      response.deleteCookie(COOKIE, scope);
      return [];
    }
    const complete = encodeCookie(messages, true).length <= MAX_LENGTH;
    const [kept, unstored] = complete ? [messages, []] : splitToFit(messages, removeOldest);
    const flags = { secure: settings.SESSION_COOKIE_SECURE, httponly: settings.SESSION_COOKIE_HTTPONLY };
    response.setCookie(COOKIE, encodeCookie(kept, complete), { ...scope, ...flags });
    return unstored;
  }
}
