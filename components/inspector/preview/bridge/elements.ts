import { warn } from "./channel";
import { defineValue } from "./define";
import { baseUrl } from "./location";
import { hasRemoteCssUrls, inlineCssUrls, isRemote, loadMedia, loadScript, loadStylesheet } from "./resources";
import { rewriteScript } from "./rewrite-script";

const { getAttribute, setAttribute, removeAttribute, getAttributeNames, matches } = Element.prototype;

const WITH_SRC = "img, input[type=image i], video, audio, source, track, script";
const STYLESHEET = "link[rel~=stylesheet i]";
/** A policy stops neither a connection that is opened ahead of need, nor the fresh realm of another frame. */
const UNSUPPORTED = "iframe, frame, object, embed";
const HINTS = /\b(preconnect|dns-prefetch|prefetch|prerender|preload|modulepreload)\b/i;
/** Loads nothing, so that the element fires its own `error`. */
const BROKEN = "blob:null/not-loaded";

/** The address as the page wrote it is kept in this attribute, while the real one holds what was loaded. */
const written = (attribute: string): string => `data-roundtrip-${attribute}`;

export function addressAttribute(element: Element): string | null {
  if (matches.call(element, WITH_SRC)) return "src";
  return matches.call(element, `${STYLESHEET}, image`) ? "href" : null;
}

export function takeAddress(element: Element, attribute: string, address: string): void {
  setAttribute.call(element, written(attribute), address);
  if (isRemote(getAttribute.call(element, attribute) ?? "")) removeAttribute.call(element, attribute);
}

export async function loadAddress(element: Element, attribute: string, base: string): Promise<void> {
  const address = getAttribute.call(element, written(attribute));
  if (address === null) return;
  const loaded = await (element instanceof HTMLScriptElement
    ? loadScript(address, base, element.type === "module")
    : element instanceof HTMLLinkElement
      ? loadStylesheet(address, base)
      : loadMedia(address, base));
  if (getAttribute.call(element, written(attribute)) !== address) return;
  const value = loaded ?? (element instanceof HTMLImageElement ? "data:," : BROKEN);
  // Setting it again would fire `load` or `error` again.
  if (getAttribute.call(element, attribute) === value) return;
  setAttribute.call(element, attribute, value);
  if (element.parentElement instanceof HTMLMediaElement) element.parentElement.load();
}

export function isWaiting(element: Element): boolean {
  const attribute = addressAttribute(element);
  if (!attribute) return false;
  const address = getAttribute.call(element, attribute);
  return address === null ? getAttribute.call(element, written(attribute)) !== null : isRemote(address);
}

/** Does all that must happen before an element acts. Returns the attribute that now waits for `loadAddress`. */
export function disarm(element: Element, base: string): string | null {
  if (matches.call(element, UNSUPPORTED)) {
    warn(`The preview does not show <${element.localName}> elements.`);
    element.remove();
  }
  if (element instanceof HTMLLinkElement && HINTS.test(element.rel)) element.rel = "";
  for (const name of getAttributeNames.call(element).filter((each) => each.startsWith("on"))) {
    const source = getAttribute.call(element, name) ?? "";
    const { code } = rewriteScript(source, base);
    if (code !== source) setAttribute.call(element, name, code);
  }
  const srcset = getAttribute.call(element, "srcset");
  if (srcset && isRemote(srcset)) {
    removeAttribute.call(element, "srcset");
    const first = srcset.trim().split(/,?\s+/)[0] ?? "";
    if (element instanceof HTMLImageElement && !element.src) setAttribute.call(element, "src", first);
  }
  const attribute = addressAttribute(element);
  const address = attribute && getAttribute.call(element, attribute);
  if (!attribute || !address || !isRemote(address)) return null;
  takeAddress(element, attribute, address);
  return attribute;
}

export async function loadInlineStyles(element: Element, base: string): Promise<void> {
  const readers: [() => string, (css: string) => void][] = [
    [() => getAttribute.call(element, "style") ?? "", (css) => setAttribute.call(element, "style", css)],
  ];
  if (element instanceof HTMLStyleElement)
    readers.push([() => element.textContent, (css) => element.replaceChildren(css)]);
  for (const [read, write] of readers) {
    const css = read();
    if (!hasRemoteCssUrls(css)) continue;
    const inlined = await inlineCssUrls(css, base);
    if (read() === css) write(inlined);
  }
}

/** Scripts go on seeing the addresses that they wrote, and an image loads even when it is in no document. */
export function bridgeAddressProperties(): void {
  defineValue(Element.prototype, "setAttribute", function (this: Element, name: string, value: unknown) {
    if (name !== addressAttribute(this)) return setAttribute.call(this, name, String(value));
    if (!isRemote(String(value))) {
      removeAttribute.call(this, written(name));
      return setAttribute.call(this, name, String(value));
    }
    takeAddress(this, name, String(value));
    void loadAddress(this, name, baseUrl());
  });
  defineValue(Element.prototype, "getAttribute", function (this: Element, name: string) {
    return getAttribute.call(this, written(name)) ?? getAttribute.call(this, name);
  });
  const properties = [
    [HTMLImageElement, "src"],
    [HTMLScriptElement, "src"],
    [HTMLMediaElement, "src"],
    [HTMLLinkElement, "href"],
  ] as const;
  for (const [type, name] of properties) {
    Object.defineProperty(type.prototype, name, {
      get(this: Element): string {
        const address = this.getAttribute(name);
        return address === null ? "" : (URL.parse(address, baseUrl())?.href ?? address);
      },
      set(this: Element, address: string): void {
        this.setAttribute(name, address);
      },
    });
  }
}
