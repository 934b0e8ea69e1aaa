import { settings } from "../conf";
import { DisallowedHost } from "../core/exceptions";
import { repr } from "../python/values";
import { isSameDomain } from "../utils/http";

/** The domain, in lower case, and the port of a `Host` header. Both are empty when it is malformed. */
export function splitDomainPort(host: string): [domain: string, port: string] {
  const [, domain = "", port = ""] = /^([a-z\d.-]+|\[[a-f\d]*:[a-f\d.:]+\])(?::(\d+))?$/.exec(host.toLowerCase()) ?? [];
  return [domain.replace(/\.$/, ""), port];
}

/** Whether a domain is covered by a list such as `ALLOWED_HOSTS`. */
export function validateHost(domain: string, allowedHosts: readonly string[]): boolean {
  return allowedHosts.some((pattern) => pattern === "*" || isSameDomain(domain, pattern));
}

export function checkHost(host: string): string {
  const isLocalOnly = settings.DEBUG && settings.ALLOWED_HOSTS.length === 0;
  const [domain] = splitDomainPort(host);
  if (domain && validateHost(domain, isLocalOnly ? [".localhost", "127.0.0.1", "[::1]"] : settings.ALLOWED_HOSTS)) {
    return host;
  }
  const reason = domain
    ? `You may need to add ${repr(domain)} to ALLOWED_HOSTS.`
    : "The domain name provided is not valid according to RFC 1034/1035.";
  throw new DisallowedHost(`Invalid HTTP_HOST header: ${repr(host)}. ${reason}`);
}
