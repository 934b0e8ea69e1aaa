/** Under the site's root. Requests here are answered inside the browser and never reach the host. */
export const ENGINE_PATH = "_roundtrip/";
/** Marks a response as the handler's own, and not the host's or a sleeping service worker's. */
export const HANDLED_HEADER = "X-Roundtrip-Handled";
/** Asks the service worker to take over a page that a forced reload has left without it. */
export const CLAIM_MESSAGE = "ROUNDTRIP_CLAIM";
