import { start, tell } from "./channel";
import { forwardConsole } from "./console";
import { installCookies } from "./cookies";
import { defineValue } from "./define";
import { installDialogs } from "./dialogs";
import { preparePage, watchElements } from "./document";
import { bridgeAddressProperties } from "./elements";
import { installFetch } from "./fetch";
import { installForms } from "./forms";
import { installLinks } from "./links";
import { installLocation, scrollToFragment } from "./location";
import { installLoopGuard } from "./loop-guard";
import { installStorage } from "./storage";
import { installXhr } from "./xhr";

async function showPage(): Promise<void> {
  const { html, afterWriting } = await preparePage();
  // This keeps the window but drops its listeners, so it comes before all that listens.
  document.open();

  // Content-Security-Policy has no say over WebRTC.
  for (const name of ["RTCPeerConnection", "webkitRTCPeerConnection"]) defineValue(window, name, undefined);
  forwardConsole();
  installLoopGuard();
  installLocation();
  installCookies();
  installStorage();
  installDialogs();
  installFetch();
  installXhr();
  installLinks();
  installForms();
  bridgeAddressProperties();
  watchElements();
  addEventListener("pagehide", () => tell({ type: "left" }));
  if (new URL(start.url).hash) addEventListener("DOMContentLoaded", scrollToFragment);

  document.write(html);
  document.close();
  afterWriting();
}

showPage().catch((error) => tell({ type: "log", level: "error", text: `The page could not be shown: ${error}` }));
