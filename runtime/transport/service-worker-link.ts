import { siteUrl } from "../protocol/site-url";
import { CLAIM_MESSAGE } from "./address";

export function serviceWorkerUrl(): string {
  return siteUrl("sw.js");
}

/** Resolves once our service worker controls this page. Rejects where there can be none. */
export async function takeControl(): Promise<void> {
  const container = navigator.serviceWorker;
  if (container.controller?.scriptURL === serviceWorkerUrl()) return;
  const controlled = new Promise((resolve) => container.addEventListener("controllerchange", resolve, { once: true }));
  const registration = await container.register(serviceWorkerUrl());
  // msw would reload a page that has a registration but no controller, so it starts only after this.
  registration.active?.postMessage(CLAIM_MESSAGE);
  await controlled;
}

/** msw's worker forgets its pages when the browser stops it or a deployment replaces it. This reminds it. */
export function reintroducePage(): void {
  navigator.serviceWorker.controller?.postMessage("MOCK_ACTIVATE");
}
