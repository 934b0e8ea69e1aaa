import { fill, fillUrl, type Scope } from "../inputs/fill";
import type { Observation } from "../observation";
import type { Mismatch } from "../results";
import type { Expect } from "../schema";
import { judgeAddresses } from "./address";
import { judgeCookies } from "./cookies";
import { judgeElements } from "./elements";
import { isRecord } from "./match";
import { judgeResponse } from "./response";
import { judgeState } from "./state";
import { judgeTrace } from "./trace";
import { show } from "./wording";

/** Every expectation that does not hold. With a null scope, `${` is ordinary text. */
export async function judge(written: Expect, observation: Observation, scope: Scope | null): Promise<Mismatch[]> {
  const { not, anyOf, that = [], ...plain } = written;
  const expect = scope ? fillExpect(plain, scope) : plain;
  const mismatches = [
    ...judgeResponse(expect, observation),
    ...judgeAddresses(expect, observation),
    ...judgeElements(expect, observation),
    ...judgeCookies(expect, observation),
    ...(await judgeState(expect, observation)),
    ...judgeTrace(expect, observation),
  ];
  for (const claim of [that].flat()) {
    const source = claim.replace(/^\$\{(.*)\}$/s, "$1");
    const value: unknown = fill(`\${${source}}`, scope ?? new Map());
    if (value !== true) mismatches.push({ subject: show(source), expected: "to be true", actual: show(value) });
  }
  if (not && (await judge(not, observation, scope)).length === 0) {
    const unwanted = show(scope ? fill(not, scope) : not);
    mismatches.push({ subject: "the outcome", expected: `not to fit ${unwanted}`, actual: "one that does" });
  }
  if (anyOf) mismatches.push(...(await judgeAnyOf(anyOf, observation, scope)));
  return mismatches;
}

async function judgeAnyOf(options: Expect[], observation: Observation, scope: Scope | null): Promise<Mismatch[]> {
  const firsts: Mismatch[] = [];
  for (const option of options) {
    const [first] = await judge(option, observation, scope);
    if (!first) return [];
    firsts.push(first);
  }
  const wishes = [...new Set(firsts.map(({ subject, expected }) => `${subject} ${expected}`))];
  return firsts.slice(0, 1).map(({ subject, expected }) => ({
    subject,
    expected: [expected, ...wishes.slice(1)].join(", or "),
    actual: [...new Set(firsts.map(({ actual }) => actual))].join(" and "),
  }));
}

function fillExpect(written: Expect, scope: Scope): Expect {
  const expect = fill(written, scope);
  if (typeof written.redirect === "string") expect.redirect = fillUrl(written.redirect, scope);
  if (typeof written.url === "string") expect.url = fillUrl(written.url, scope);
  for (const [selector, before] of Object.entries(written.elements ?? {})) {
    const after = expect.elements?.[fill(selector, scope)];
    if (isRecord(before) && isRecord(after) && typeof before.url === "string") after.url = fillUrl(before.url, scope);
  }
  return expect;
}
