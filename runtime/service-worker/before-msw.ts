import { CLAIM_MESSAGE } from "../transport/address";
import { isForEngine, unanswered } from "./engine-requests";
import { scope } from "./events";
import { answerForSite } from "./saved-files";

// msw would take every request of the page on a detour through the page. It is given only those for an engine.
scope.addEventListener("fetch", (event) => {
  const { request } = event;
  if (isForEngine(request)) return;
  event.stopImmediatePropagation();
  if (request.method === "GET" && request.url.startsWith(scope.registration.scope))
    event.respondWith(answerForSite(request));
});

scope.addEventListener("message", (event) => {
  if (event.data === CLAIM_MESSAGE) event.waitUntil(scope.clients.claim());
  // On this message msw unregisters the worker, which the next page would have to install again.
  if (event.data === "CLIENT_CLOSED") event.stopImmediatePropagation();
});

// msw passes the requests of a page that it has forgotten on to the network. A learner's requests never go there.
const networkFetch = scope.fetch.bind(scope);
scope.fetch = async (input, init) =>
  input instanceof Request && isForEngine(input) ? unanswered() : networkFetch(input, init);
