import { DEFAULT_ORIGIN } from "./address";
import type { Clock } from "./clock";
import { headerBytes } from "./content";
import { cookieFrom, isSameCookie, malformation, refusal } from "./cookies/accept";
import type { CookieAccess } from "./cookies/access";
import { describeMissedDelete, describeStored, describeTime } from "./cookies/describe";
import { parseCookieLine } from "./cookies/parse";
import { decide, scopeObstacle } from "./cookies/select";
import { RequestError } from "./request-error";
import { registrableDomain } from "./site";
import type { CookieEdit, CookieVerdict, JarCookie } from "./types";

/** Past the first number of cookies for one site, Chromium keeps only the second. */
const SITE_COOKIES = { limit: 180, afterPurge: 150 };

/** One visitor's cookies, kept and chosen by Chromium's rules, with a reason for every decision. */
export class CookieJar {
  /** Oldest first. */
  private cookies: JarCookie[] = [];
  /** Cookies that ended by themselves, kept until a request that lacks them can say why. */
  private ended: { cookie: JarCookie; reason: string }[] = [];

  constructor(
    private readonly clock: Clock,
    private readonly onChange: () => void = () => {},
  ) {
    // A cookie that has expired must not come back when the clock is turned back.
    clock.onMove(() => this.dropExpired());
  }

  list(): JarCookie[] {
    this.dropExpired();
    return this.cookies.map((cookie) => ({ ...cookie }));
  }

  /** A verdict for every cookie. Those that are sent come in the order of the `Cookie` header. */
  select(access: CookieAccess): CookieVerdict[] {
    const verdicts = this.list()
      .sort((one, other) => other.path.length - one.path.length)
      .map((cookie) => verdict(cookie, decide(cookie, access, this.clock.now())));
    if (access.script) return verdicts;
    const missed = this.ended.filter(({ cookie }) => scopeObstacle(cookie, access.url) === null);
    this.ended = this.ended.filter((entry) => !missed.includes(entry));
    return [...verdicts, ...missed.map(({ cookie, reason }) => verdict(cookie, { outcome: "withheld", reason }))];
  }

  /** Applies one `Set-Cookie` line. */
  receive(text: string, access: CookieAccess): CookieVerdict {
    this.dropExpired();
    const now = this.clock.now();
    const line = parseCookieLine(text);
    const cookie = cookieFrom(line, access.url, now);
    const refuse = (reason: string): CookieVerdict => ({
      ...verdict(cookie, { outcome: "refused", reason }),
      cookie: null,
    });
    const refused = refusal(line, cookie, access, this.cookies);
    if (refused) return refuse(refused);

    const old = this.cookies.find((held) => isSameCookie(held, cookie));
    if (cookie.expires !== null && cookie.expires <= now) {
      const namesake = this.cookies.find(({ name }) => name === cookie.name);
      if (!old) return refuse(describeMissedDelete(cookie, namesake));
      this.remove(old);
      return verdict(old, {
        outcome: "deleted",
        reason: "The server sent it again, already expired, which removes it.",
      });
    }
    // Chromium counts a cookie as new only when its value changes.
    const unchanged = old?.value === cookie.value ? old : undefined;
    this.store({ ...cookie, created: unchanged?.created ?? now }, unchanged);
    const replaces = old ? "It replaces the cookie of the same name, domain and path. " : "";
    return verdict(cookie, {
      outcome: old ? "replaced" : "stored",
      reason: replaces + describeStored(line, cookie, now),
    });
  }

  /** Edits the jar directly, as its owner can in a browser's developer tools. */
  put(edit: CookieEdit, replacing?: JarCookie): void {
    const blank = cookieFrom(parseCookieLine(""), new URL(DEFAULT_ORIGIN), this.clock.now());
    const cookie = { ...blank, ...replacing, ...edit };
    for (const key of ["name", "value"] as const) {
      if (/[^\0-\xff]/.test(cookie[key])) cookie[key] = headerBytes(cookie[key]);
    }
    if (cookie.domain.startsWith(".")) cookie.hostOnly = false;
    cookie.domain = cookie.domain.trim().replace(/^\./, "").toLowerCase();
    const fault = malformation(cookie) ?? editFault(cookie);
    if (fault) throw new RequestError(`This cookie cannot be stored. ${fault}`);
    this.store(cookie, replacing && this.cookies.find((held) => isSameCookie(held, replacing)));
  }

  remove(cookie: JarCookie): void {
    this.cookies = this.cookies.filter((held) => !isSameCookie(held, cookie));
    this.onChange();
  }

  clear(): void {
    this.cookies = [];
    this.ended = [];
    this.onChange();
  }

  endSession(): void {
    this.end((cookie) => (cookie.expires === null ? "It had no expiry, so it ended when the browser closed." : null));
    this.onChange();
  }

  /** `inPlaceOf` gives up its position, which decides the order of the `Cookie` header. */
  private store(cookie: JarCookie, inPlaceOf: JarCookie | undefined): void {
    const others = this.cookies.filter((held) => held === inPlaceOf || !isSameCookie(held, cookie));
    this.cookies = inPlaceOf ? others.map((held) => (held === inPlaceOf ? cookie : held)) : [...others, cookie];
    this.ended = this.ended.filter((entry) => !isSameCookie(entry.cookie, cookie));
    if (this.cookies.length > SITE_COOKIES.limit) this.purge(cookie.domain);
    this.onChange();
  }

  private purge(domain: string): void {
    const site = (host: string): string => registrableDomain(host) ?? host;
    const crowd = this.cookies.filter((held) => site(held.domain) === site(domain));
    if (crowd.length <= SITE_COOKIES.limit) return;
    const oldest = crowd
      .sort((one, other) => Number(one.secure) - Number(other.secure))
      .slice(0, -SITE_COOKIES.afterPurge);
    const reason = `The site set more than ${SITE_COOKIES.limit} cookies, so the browser dropped the oldest.`;
    this.end((cookie) => (oldest.includes(cookie) ? reason : null));
  }

  private dropExpired(): void {
    const now = this.clock.now();
    this.end(({ expires }) => (expires !== null && expires <= now ? `It expired on ${describeTime(expires)}.` : null));
  }

  private end(reasonFor: (cookie: JarCookie) => string | null): void {
    this.cookies = this.cookies.filter((cookie) => {
      const reason = reasonFor(cookie);
      if (reason) this.ended = [...this.ended.slice(-SITE_COOKIES.limit), { cookie, reason }];
      return reason === null;
    });
  }
}

function verdict(cookie: JarCookie, decision: Pick<CookieVerdict, "outcome" | "reason">): CookieVerdict {
  return { name: cookie.name, value: cookie.value, ...decision, cookie: { ...cookie } };
}

function editFault({ domain, path, expires, sameSite, secure }: JarCookie): string | null {
  if (!/^([\w-]+\.)*[\w-]+$/.test(domain)) return `\`${domain}\` is not a host name.`;
  if (!path.startsWith("/")) return "Its path must start with `/`.";
  if (expires !== null && !Number.isFinite(expires)) return "Its expiry is not a time.";
  return sameSite === "None" && !secure ? "`SameSite=None` is allowed only together with `Secure`." : null;
}
