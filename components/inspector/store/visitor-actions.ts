import type { CookieEdit, JarCookie } from "@/runtime/visitor/types";
import type { Visitor } from "@/runtime/visitor/visitor";
import { messageOf, type Session } from "./session";
import { announce } from "./state";

/** Those that can be refused return the reason, and null when they were done. */
export type VisitorActions = {
  switchVisitor(name: string): void;
  restartBrowser(): void;
  advanceClock(seconds: number): string | null;
  resetClock(): void;
  /** The visitor's time, in milliseconds since the epoch. */
  now(): number;
  putCookie(cookie: CookieEdit, replacing?: JarCookie): string | null;
  removeCookie(cookie: JarCookie): void;
  clearCookies(): void;
  /** Takes cookies that have run out, as real time passed, off the table. */
  refreshCookies(): void;
};

function reasonAgainst(act: () => void): string | null {
  try {
    act();
    return null;
  } catch (error) {
    return messageOf(error);
  }
}

export function visitorActions(session: () => Session): VisitorActions {
  const visitor = (): Visitor => session().browser.visitor(session().api.getState().visitor);
  return {
    switchVisitor(name) {
      session().browser.visitor(name);
      session().api.setState({ visitor: name });
      session().showVisitor();
      session().preview.showVisitor(name);
    },
    restartBrowser() {
      const before = visitor().jar.list().length;
      visitor().restart();
      session().preview.restart(visitor().name);
      const dropped = before - visitor().jar.list().length;
      announce(session().api, `The browser restarted and dropped ${dropped} ${dropped === 1 ? "cookie" : "cookies"}.`);
    },
    advanceClock: (seconds) => reasonAgainst(() => session().browser.clock.advance(seconds)),
    resetClock: () => session().browser.clock.reset(),
    now: () => session().browser.clock.now(),
    putCookie: (cookie, replacing) => reasonAgainst(() => visitor().jar.put(cookie, replacing)),
    removeCookie: (cookie) => visitor().jar.remove(cookie),
    clearCookies: () => visitor().jar.clear(),
    refreshCookies() {
      if (visitor().jar.list().length !== session().api.getState().cookies.length) session().showVisitor();
    },
  };
}
