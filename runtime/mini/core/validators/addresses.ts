import { catching, ValueError } from "../../python/errors";
import { countCodePoints, SPACE } from "../../python/strings";
import { urlsplit } from "../../python/urllib";

const LETTER = "a-z\\u00a1-\\uffff";
const FIRST_LABEL = new RegExp(`^(?!-)[${LETTER}0-9-]{1,63}(?<!-)$`, "iu");
const TOP_LEVEL = new RegExp(`^(?!-)(?:[${LETTER}-]{2,63}|xn--[a-z0-9]{1,59})(?<!-)$`, "iu");

/** Whether it is a name with a top-level domain, such as `shop.example.com`. */
export function isDomainName(text: string, topLevel = TOP_LEVEL): boolean {
  const labels = text.split(".");
  return labels.length > 1 && topLevel.test(labels.pop() ?? "") && labels.every((label) => FIRST_LABEL.test(label));
}

export function isIpv4Address(text: string): boolean {
  const parts = text.split(".");
  return parts.length === 4 && parts.every((part) => /^(?:0|[1-9]\d{0,2})$/.test(part) && Number(part) < 256);
}

export function isIpv6Address(text: string, longest = 39): boolean {
  const [address = "", ...zone] = text.split("%");
  if (text.length > longest || zone.length > 1 || zone[0] === "" || text.includes("/")) return false;
  // An IPv4 address at the end stands for two groups.
  const halves = address.replace(/(?<=:)[^:]*\.[^:]*$/, (tail) => (isIpv4Address(tail) ? "0:0" : "!")).split("::");
  const groups = halves.flatMap((half) => (half ? half.split(":") : []));
  const isComplete = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isComplete && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

// Python's case-blind match also takes these four letters for ASCII ones.
const ATOM = /^[-!#$%&'*+/=?^_`{}|~0-9A-Za-z\u0130\u0131\u017f\u212a]+$/;
const QUOTED =
  /^"(?:(?![\0\t\n\r "\\])[\p{ASCII}\u0130\u0131\u017f\u212a]|\\(?![\0\n\r])[\p{ASCII}\u0130\u0131\u017f\u212a])*"$/u;

/** `allowlist` holds domains that pass although they have no top-level domain. */
export function isEmailAddress(text: string, allowlist: readonly string[]): boolean {
  const at = text.lastIndexOf("@");
  if (at < 0 || countCodePoints(text) > 320) return false;
  const [local, domain] = [text.slice(0, at), text.slice(at + 1)];
  if (!local.split(".").every((atom) => ATOM.test(atom)) && !QUOTED.test(local)) return false;
  const literal = /^\[([\da-f:.]+)\]$/i.exec(domain)?.[1];
  if (literal) return isIpv4Address(literal) || isIpv6Address(literal);
  return allowlist.includes(domain) || isDomainName(domain);
}

const LOGIN = `[^${SPACE}:@/]+(?::[^${SPACE}:@/]*)?@`;
const URL_SHAPES = [LOGIN, ""].map(
  (login) =>
    new RegExp(`^[a-z0-9.+-]*://${login}(\\[[\\da-f:.]+\\]|[^:/?#@]+)(?::\\d{1,5})?(?:[/?#][^${SPACE}]*)?$`, "i"),
);

function isHost(host: string): boolean {
  return host.startsWith("[")
    ? /^\[[\da-f:.]+\]$/i.test(host)
    : isIpv4Address(host) || /^localhost$/i.test(host) || isDomainName(host.replace(/\.$/, ""));
}

export function isUrl(text: string, schemes: readonly string[]): boolean {
  if (countCodePoints(text) > 2048 || /[\t\r\n]/.test(text)) return false;
  if (!schemes.includes((text.split("://")[0] ?? "").toLowerCase())) return false;
  const netloc = catching([ValueError], () => urlsplit(text).netloc, null);
  if (netloc === null || !URL_SHAPES.some((shape) => isHost(shape.exec(text)?.[1] ?? ""))) return false;
  const bracketed = /^\[(.+)\](?::\d{1,5})?$/.exec(netloc)?.[1];
  if (bracketed) return isIpv6Address(bracketed);
  const hostname = netloc.slice(netloc.lastIndexOf("@") + 1).replace(/(?!^\[):.*/s, "");
  return hostname !== "" && countCodePoints(hostname) <= 253;
}
