import { tell } from "./channel";
import { replaceDefaultAction } from "./default-action";
import { defineValue } from "./define";
import { bridgedFetch } from "./fetch";
import { baseUrl, navigate } from "./location";

async function follow(link: Element): Promise<void> {
  const url = URL.parse(link.getAttribute("href") ?? link.getAttribute("xlink:href") ?? "", baseUrl());
  const download = link.getAttribute("download");
  if (!url) return;
  if (download === null) {
    navigate(url, { noReferrer: /\bnoreferrer\b/i.test(link.getAttribute("rel") ?? "") });
  } else if (url.protocol.startsWith("http")) {
    tell({ type: "navigate", url: url.href, download });
  } else {
    const bytes = new Uint8Array(await (await bridgedFetch(url)).arrayBuffer());
    tell({ type: "save", name: download, bytes });
  }
}

function isLink(target: EventTarget): target is Element {
  return target instanceof Element && target.matches("a[*|href], area[href]");
}

export function installLinks(): void {
  for (const type of ["click", "auxclick"] as const) {
    replaceDefaultAction(type, (event) => {
      const link = event.composedPath().find(isLink);
      if (!link || event.button > 1) return;
      event.preventDefault();
      void follow(link);
    });
  }
  // The click of a link that is in no document never reaches the window.
  defineValue(HTMLAnchorElement.prototype, "click", function (this: HTMLAnchorElement) {
    if (this.isConnected) HTMLElement.prototype.click.call(this);
    else void follow(this);
  });
}
