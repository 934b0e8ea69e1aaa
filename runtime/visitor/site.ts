import { getPublicSuffix } from "tough-cookie";

export function isIpAddress(host: string): boolean {
  return /^(\d+\.){3}\d+$|^\[/.test(host);
}

/** The part of a host that one owner controls: `example.test` for `shop.example.test`. Null for `test` or `co.uk`. */
export function registrableDomain(host: string): string | null {
  if (isIpAddress(host) || !host.includes(".")) return null;
  return getPublicSuffix(host, { allowSpecialUseDomain: true, ignoreError: true }) ?? null;
}

/** Subdomains and ports share a site; `http` and `https` do not. */
export function siteOf(url: URL): string {
  return `${url.protocol}//${registrableDomain(url.hostname) ?? url.hostname}`;
}

/** Browsers trust the machine they run on as they trust HTTPS. */
export function isTrustworthy(url: URL): boolean {
  return url.protocol === "https:" || /^(.+\.)?localhost$|^127(\.\d+){3}$|^\[::1\]$/.test(url.hostname);
}

export function isWithinDomain(host: string, domain: string): boolean {
  return host === domain || (!isIpAddress(host) && host.endsWith(`.${domain}`));
}
