import { ValueError } from "../../python/errors";
import { checkKeywords } from "../../python/keywords";
import { strip } from "../../python/strings";
import { urlsplit } from "../../python/urlsplit";
import { isPlainObject } from "../../python/values";

const MAX_URL_LENGTH = 2048;

/** Whether `host` is `pattern`. A pattern that starts with a dot also covers the domain's subdomains. */
export function isSameDomain(host: string, pattern: string): boolean {
  const wanted = pattern.toLowerCase();
  return wanted.startsWith(".") ? `.${host}`.endsWith(wanted) : wanted !== "" && host === wanted;
}

function staysOn(url: string, hosts: string[], schemes: string[]): boolean {
  // Browsers read three slashes as two, and skip a leading control character.
  if (/^(\/{3}|\p{C})/u.test(url) || [...url].length > MAX_URL_LENGTH) return false;
  try {
    const { scheme, netloc } = urlsplit(url);
    return netloc ? hosts.includes(netloc) && schemes.includes(scheme || "http") : scheme === "";
  } catch (error) {
    if (error instanceof ValueError) return false;
    throw error;
  }
}

type Hosts = string | Iterable<string> | null;
type SchemeOptions = { requireHttps?: boolean };

/**
 * Whether it is safe to redirect to `url`: it must be relative, or use HTTP(S) on one of the allowed hosts. Ask this
 * about any `next` that a visitor sends: `urlHasAllowedHostAndScheme(next, { allowedHosts: [request.getHost()] })`.
 */
export function urlHasAllowedHostAndScheme(
  url: string | null | undefined,
  allowedHosts: Hosts | ({ allowedHosts: Hosts } & SchemeOptions),
  schemeOptions: SchemeOptions = {},
): boolean {
  const keywords = isPlainObject(allowedHosts) ? allowedHosts : { allowedHosts, ...schemeOptions };
  checkKeywords("url_has_allowed_host_and_scheme", keywords, ["allowedHosts", "requireHttps"]);
  const { allowedHosts: given, requireHttps } = keywords as { allowedHosts?: Hosts } & SchemeOptions;
  if (given === undefined) {
    throw new TypeError("url_has_allowed_host_and_scheme() missing 1 required positional argument: 'allowed_hosts'");
  }
  const target = strip(url ?? "");
  const hosts = typeof given === "string" ? [given] : [...(given ?? [])];
  const schemes = requireHttps ? ["https"] : ["http", "https"];
  // Browsers take a backslash for a slash, so both readings must be safe.
  return target !== "" && [target, target.replaceAll("\\", "/")].every((reading) => staysOn(reading, hosts, schemes));
}

/** Keeps a path that starts with `//` from being read as a link to another host. */
export function escapeLeadingSlashes(url: string): string {
  return url.replace(/^\/\//, "/%2F");
}
