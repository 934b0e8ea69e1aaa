import { start } from "./channel";
import { disarm, isWaiting, loadAddress, loadInlineStyles } from "./elements";
import { baseUrl, navigate } from "./location";
import { bridgeScript, modules } from "./resources";

export type PreparedPage = { html: string; afterWriting(): void };

const RUNS = /^(|module|(text|application)\/(java|ecma)script)$/i;

function setBase(page: Document): string {
  const own = page.querySelector("base[href]");
  const base = own ?? page.head.insertBefore(page.createElement("base"), page.head.firstChild);
  const href = URL.parse(own?.getAttribute("href") ?? "", start.url)?.href ?? start.url;
  base.setAttribute("href", href);
  if (!own) base.setAttribute("data-roundtrip", "");
  return href;
}

function takeRefresh(page: Document): () => void {
  const tags = [...page.querySelectorAll("meta[http-equiv=refresh i]")];
  const [, seconds, url] =
    /^\s*(\d+)[\d.\s]*[;,]?\s*(?:url\s*=\s*)?["']?([^"']*)/i.exec(tags[0]?.getAttribute("content") ?? "") ?? [];
  for (const tag of tags) tag.remove();
  return () => seconds && setTimeout(() => navigate(url ?? "", { replace: true }), Number(seconds) * 1000);
}

/** Parses the page where it cannot act, and loads what a browser waits for before it shows one: styles and scripts. */
export async function preparePage(): Promise<PreparedPage> {
  const page = new DOMParser().parseFromString(start.html, "text/html");
  const base = setBase(page);
  const refresh = takeRefresh(page);
  const blocking: Promise<unknown>[] = [];

  for (const element of page.querySelectorAll("*")) {
    const attribute = disarm(element, base);
    const isScript = element instanceof HTMLScriptElement;
    if (attribute && (isScript || element instanceof HTMLLinkElement)) {
      blocking.push(loadAddress(element, attribute, base));
    } else if (isScript && RUNS.test(element.type.trim())) {
      blocking.push(
        bridgeScript(element.text, base, element.type === "module").then((code) => element.replaceChildren(code)),
      );
    }
    blocking.push(loadInlineStyles(element, base));
  }
  await Promise.all(blocking);

  if (modules.size > 0) {
    const map = Object.assign(page.createElement("script"), { type: "importmap" });
    map.text = JSON.stringify({ imports: Object.fromEntries(modules) }).replaceAll("<", "\\u003c");
    page.head.prepend(map);
  }
  // The parser drops the first newline of these, and the serializer does not put it back.
  for (const element of page.querySelectorAll("pre, textarea")) {
    if (element.firstChild?.nodeValue?.startsWith("\n")) element.prepend("\n");
  }
  return { html: `<!doctype html>${page.documentElement.outerHTML}`, afterWriting: refresh };
}

/** Loads the page's images, and whatever its scripts add later. */
export function watchElements(): void {
  function adopt(element: Element): void {
    const base = baseUrl();
    disarm(element, base);
    if (isWaiting(element)) void loadAddress(element, element.localName.match(/^(link|image)$/) ? "href" : "src", base);
    void loadInlineStyles(element, base);
  }

  new MutationObserver((records) => {
    const changed = new Set<Element>();
    for (const { target, addedNodes } of records) {
      if (target instanceof Element) changed.add(target);
      for (const node of addedNodes) {
        if (!(node instanceof Element) || changed.has(node)) continue;
        changed.add(node);
        for (const inner of node.querySelectorAll("*")) changed.add(inner);
      }
    }
    changed.forEach(adopt);
  }).observe(document, { subtree: true, childList: true, attributes: true });

  // The browser's own attempt at a remote address always fails. The page hears only of the visitor's.
  const hush = (event: Event): void => {
    if (event.target instanceof Element && isWaiting(event.target)) event.stopImmediatePropagation();
  };
  addEventListener("error", hush, true);
}
