import { onHost, start, tell, warn } from "./channel";
import { defineAccessor, defineValue } from "./define";
import { LOCATION, rewriteScript } from "./rewrite-script";

const SETTABLE_PARTS = ["protocol", "host", "hostname", "port", "pathname", "search", "hash"] as const;

let current = new URL(start.url);

/** What relative URLs start from: the page's own `<base>`, or else its address. */
export function baseUrl(): string {
  return document.baseURI.startsWith("http") && document.querySelector("base[href]") ? document.baseURI : current.href;
}

export function currentUrl(): string {
  return current.href;
}

export function resolve(url: string | URL): URL {
  return new URL(url, baseUrl());
}

export function navigate(address: string | URL, options: { replace?: boolean; noReferrer?: boolean } = {}): void {
  const url = resolve(address);
  if (url.protocol === "javascript:") {
    const script = document.createElement("script");
    script.text = rewriteScript(decodeScriptUrl(url), current.href).code;
    document.documentElement.appendChild(script).remove();
  } else if (!url.protocol.startsWith("http")) {
    warn(`The preview opens only http and https addresses, not ${url.protocol} ones.`);
  } else if (url.href.includes("#") && url.href.split("#")[0] === current.href.split("#")[0]) {
    tell({ type: "address", url: url.href, replace: options.replace || url.href === current.href });
    moveTo(url);
  } else {
    tell({ type: "navigate", url: url.href, ...options });
  }
}

function decodeScriptUrl(url: URL): string {
  return decodeOrKeep(url.href.slice(url.protocol.length));
}

function decodeOrKeep(text: string): string {
  return text.replace(/(%[0-9a-f]{2})+/gi, (escapes) => new URLSearchParams(`a=${escapes}`).get("a") ?? escapes);
}

export function scrollToFragment(): void {
  const name = decodeOrKeep(current.hash.slice(1));
  const target = name ? (document.getElementById(name) ?? document.getElementsByName(name)[0]) : null;
  // `scrollIntoView` would scroll the lesson around the frame as well.
  if (target) scrollBy(0, target.getBoundingClientRect().top);
  else if (name === "" || name === "top") scrollTo(0, 0);
}

function setAddress(url: URL): void {
  current = url;
  document.querySelector("base[data-roundtrip]")?.setAttribute("href", url.href);
}

function moveTo(url: URL): void {
  const before = current;
  setAddress(url);
  scrollToFragment();
  if (before.hash !== url.hash) {
    dispatchEvent(new HashChangeEvent("hashchange", { oldURL: before.href, newURL: url.href }));
  }
}

function createLocation(): object {
  const location = {
    assign: (url: string) => navigate(url),
    replace: (url: string) => navigate(url, { replace: true }),
    reload: () => tell({ type: "go", delta: 0 }),
    toString: currentUrl,
  };
  defineAccessor(location, "href", currentUrl, navigate);
  defineAccessor(location, "origin", () => current.origin);
  for (const part of SETTABLE_PARTS) {
    const set = (value: string): void => {
      const url = new URL(current);
      url[part] = part === "hash" && value === "" ? "#" : value;
      navigate(url);
    };
    defineAccessor(location, part, () => current[part], set);
  }
  return location;
}

function installHistory(): void {
  const states = new Map<string, unknown>();
  const change = (replace: boolean) => (state: unknown, _title: string, address?: string | URL | null) => {
    const url = address == null ? current : resolve(address);
    if (url.origin !== current.origin) {
      throw new DOMException(`A page at ${current.origin} cannot take the address ${url.href}.`, "SecurityError");
    }
    states.set(url.href, structuredClone(state));
    setAddress(url);
    tell({ type: "address", url: url.href, replace });
  };
  defineValue(history, "pushState", change(false));
  defineValue(history, "replaceState", change(true));
  defineValue(history, "go", (delta = 0) => tell({ type: "go", delta: Math.trunc(delta) || 0 }));
  defineValue(history, "back", () => history.go(-1));
  defineValue(history, "forward", () => history.go(1));
  defineAccessor(history, "state", () => states.get(current.href) ?? null);
  onHost("address", ({ url }) => {
    if (url === current.href) return;
    moveTo(new URL(url));
    dispatchEvent(new PopStateEvent("popstate", { state: history.state }));
  });
}

export function installLocation(): void {
  const location = createLocation();
  for (const owner of [window, document]) defineAccessor(owner, LOCATION, () => location, navigate);
  defineAccessor(document, "URL", currentUrl);
  defineAccessor(document, "domain", () => current.hostname);
  defineAccessor(document, "referrer", () => start.referrer);
  defineAccessor(window, "origin", () => current.origin);
  defineValue(window, "open", (url?: string | URL) => {
    if (url) navigate(url);
    return null;
  });
  for (const name of ["setTimeout", "setInterval"] as const) {
    const schedule = window[name].bind(window);
    defineValue(window, name, (handler: TimerHandler, delay?: number, ...values: unknown[]) =>
      schedule(typeof handler === "string" ? rewriteScript(handler, current.href).code : handler, delay, ...values),
    );
  }
  installHistory();
}
