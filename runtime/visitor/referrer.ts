import { type Header, headerValues } from "../protocol/http";
import { isTrustworthy } from "./site";

export const DEFAULT_REFERRER_POLICY = "strict-origin-when-cross-origin";

type Share = "all" | "origin" | "nothing";

/** How much of the page's URL each policy shares: within its origin, with another, and from HTTPS to plain HTTP. */
const POLICIES = new Map<string, [sameOrigin: Share, crossOrigin: Share, downgrade: Share]>([
  ["no-referrer", ["nothing", "nothing", "nothing"]],
  ["no-referrer-when-downgrade", ["all", "all", "nothing"]],
  ["origin", ["origin", "origin", "origin"]],
  ["origin-when-cross-origin", ["all", "origin", "origin"]],
  ["same-origin", ["all", "nothing", "nothing"]],
  ["strict-origin", ["origin", "origin", "nothing"]],
  [DEFAULT_REFERRER_POLICY, ["all", "origin", "nothing"]],
  ["unsafe-url", ["all", "all", "all"]],
]);

/** The last policy that a response names and browsers know. */
export function referrerPolicyOf(headers: Header[]): string | undefined {
  return headerValues(headers, "Referrer-Policy")
    .flatMap((value) => value.split(","))
    .map((token) => token.trim().toLowerCase())
    .findLast((token) => POLICIES.has(token));
}

export function refererFor(page: URL, target: URL, policy = DEFAULT_REFERRER_POLICY): string | null {
  const [sameOrigin, crossOrigin, downgrade] = POLICIES.get(policy) ?? ["all", "origin", "nothing"];
  const isDowngrade = page.protocol === "https:" && !isTrustworthy(target);
  const share = page.origin === target.origin ? sameOrigin : isDowngrade ? downgrade : crossOrigin;
  if (share === "nothing") return null;
  return share === "all" ? page.href : `${page.origin}/`;
}
