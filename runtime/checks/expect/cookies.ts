import { headerValues } from "../../protocol/http";
import { DEFAULT_ORIGIN } from "../../visitor/address";
import { headerText } from "../../visitor/content";
import { requestedExpiry } from "../../visitor/cookies/accept";
import { parseCookieLine } from "../../visitor/cookies/parse";
import type { CookieVerdict, Exchange } from "../../visitor/types";
import { lifetimeOf, type Observation } from "../observation";
import type { Mismatch } from "../results";
import type { Expect } from "../schema";
import type { CookieMatcher } from "../schema/expect";
import { compare, isRecord } from "./match";
import { compareFields } from "./rows";
import { show } from "./wording";

type ShownCookie = { name: string; value: string };

export function judgeCookies(expect: Expect, { chain, visitor, clock }: Observation): Mismatch[] {
  const last = chain.at(-1);
  const verdicts = chain.flatMap(({ cookies }) => cookies);
  const held = visitor.jar.list().map((cookie) => ({ ...cookie, ...shownWith(cookie, cookie.expires, clock.now) }));
  const pageUrl = visitor.page?.request.url ?? DEFAULT_ORIGIN;
  return [
    ...Object.entries(expect.setCookies ?? {}).flatMap(([name, matcher]) =>
      judgeCookie("the response", "set", name, chain.flatMap(setCookiesOf), matcher, ""),
    ),
    ...Object.entries(expect.jar ?? {}).flatMap(([name, matcher]) =>
      judgeCookie("the jar", "hold", name, held, matcher, reasonFor(name, verdicts, ["refused", "deleted"])),
    ),
    ...Object.entries(expect.sentCookies ?? {}).flatMap(([name, matcher]) => {
      const sent = (last?.cookies ?? []).filter((one) => one.outcome === "sent" && one.name === name);
      const values = sent.map(({ value }) => headerText(value));
      const why = values.length === 0 ? reasonFor(name, last?.cookies ?? [], ["withheld"]) : "";
      return compare(`the cookie \`${name}\` in the request`, values.length > 1 ? values : values[0], matcher).map(
        (mismatch) => ({ ...mismatch, actual: mismatch.actual + why }),
      );
    }),
    ...compare("`document.cookie`", visitor.readDocumentCookie(pageUrl), expect.documentCookie),
  ];
}

function reasonFor(name: string, verdicts: CookieVerdict[], outcomes: CookieVerdict["outcome"][]): string {
  const verdict = verdicts.findLast((one) => one.name === name && outcomes.includes(one.outcome));
  return verdict ? `. The browser ${verdict.outcome} it. ${verdict.reason.replace(/\.$/, "")}` : "";
}

function shownWith(cookie: ShownCookie, expires: number | null, now: number): ShownCookie & Record<string, unknown> {
  const isDate = expires !== null && !Number.isNaN(new Date(expires).getTime());
  return {
    name: headerText(cookie.name),
    value: headerText(cookie.value),
    lifetime: lifetimeOf(expires, now),
    expires: isDate ? new Date(expires).toISOString().replace(/\.\d+Z$/, "Z") : null,
  };
}

function setCookiesOf({ request, reply }: Exchange): ShownCookie[] {
  const { now } = request.clock;
  return headerValues(reply.response?.headers ?? [], "Set-Cookie").map((text) => {
    const line = parseCookieLine(text);
    const expires = requestedExpiry(line, now);
    const domain = line.domain?.replace(/^\./, "");
    return { ...line, ...shownWith(line, expires, now), domain, deleted: expires !== null && expires <= now };
  });
}

function judgeCookie(
  place: string,
  verb: string,
  name: string,
  cookies: ShownCookie[],
  matcher: CookieMatcher,
  whyAbsent: string,
): Mismatch[] {
  const found = cookies.filter((cookie) => cookie.name === name);
  const { count, ...fields } = matcher === null ? { count: 0 } : isRecord(matcher) ? matcher : { value: matcher };
  const [some] = found;
  if (count === 0 && some) {
    return [
      { subject: place, expected: `not to ${verb} the cookie \`${name}\``, actual: show(`${name}=${some.value}`) },
    ];
  }
  const counted = compare(`the number of cookies named \`${name}\``, found.length, count);
  if (!some) {
    if (Object.keys(fields).length === 0 && counted.length === 0) return [];
    const others = cookies.length > 0 ? `only ${cookies.map((cookie) => show(cookie.name)).join(", ")}` : "no cookie";
    return [{ subject: place, expected: `to ${verb} the cookie \`${name}\``, actual: others + whyAbsent }];
  }
  const [closest = []] = found
    .map((cookie) => compareFields(`the cookie \`${name}\``, cookie, fields))
    .sort((one, other) => one.length - other.length);
  return [...counted, ...closest];
}
