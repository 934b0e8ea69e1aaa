import { headerValue } from "../../protocol/http";
import { headerText } from "../../visitor/content";
import type { Observation } from "../observation";
import type { Mismatch } from "../results";
import type { Expect } from "../schema";
import type { AddressMatcher } from "../schema/expect";
import { compare } from "./match";
import { show } from "./wording";

export function judgeAddresses({ redirect, url }: Expect, { chain }: Observation): Mismatch[] {
  const [first] = chain;
  const base = first?.request.url ?? "";
  const mismatches = compareAddress("the final URL", chain.at(-1)?.request.url, url, base);
  if (redirect === undefined) return mismatches;
  const response = first?.reply.response;
  const location = response && Math.floor(response.status / 100) === 3 && headerValue(response.headers, "Location");
  if (location) return [...compareAddress("the redirect", headerText(location), redirect, base), ...mismatches];
  if (redirect === null) return mismatches;
  const expected = typeof redirect === "string" ? `to redirect to ${show(redirect)}` : "to be a redirect";
  const actual = response ? show(`${response.status} ${response.reason}`) : "nothing";
  return [{ subject: "the response", expected, actual }, ...mismatches];
}

/** Compares where two addresses lead, however they are written: relative or not, `+` or `%20`, keys in any order. */
export function compareAddress(
  subject: string,
  written: string | undefined,
  matcher: AddressMatcher | undefined,
  base: string,
): Mismatch[] {
  if (matcher === undefined) return [];
  if (matcher === null) return compare(subject, written, null);
  const url = written !== undefined && URL.canParse(written, base) ? new URL(written, base) : null;
  if (typeof matcher === "string") {
    if (url && URL.canParse(matcher, base) && meaningOf(url) === meaningOf(new URL(matcher, base))) return [];
    return [{ subject, expected: `to be ${show(matcher)}`, actual: show(written) }];
  }
  if (!url) return [{ subject, expected: "to be a URL", actual: show(written) }];
  return [
    ...compare(`the scheme of ${subject}`, url.protocol.slice(0, -1), matcher.scheme),
    ...compare(`the host of ${subject}`, url.host, matcher.host),
    ...compare(`the path of ${subject}`, decodePath(url), matcher.path),
    ...Object.entries(matcher.query ?? {}).flatMap(([key, wanted]) => {
      const values = url.searchParams.getAll(key);
      const actual = Array.isArray(wanted) || values.length > 1 ? values : values[0];
      return compare(`\`${key}\` in the query of ${subject}`, actual, wanted);
    }),
  ];
}

function meaningOf(url: URL): string {
  const query = new URLSearchParams(url.search);
  query.sort();
  return JSON.stringify([url.origin, decodePath(url), query.toString(), url.hash]);
}

function decodePath({ pathname }: URL): string {
  try {
    return decodeURIComponent(pathname);
  } catch {
    return pathname;
  }
}
