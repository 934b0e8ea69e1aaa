// A scope has one service worker, so ours is built around msw's. Listeners run in the order of these imports.
import "./before-msw";
import "msw/mockServiceWorker.js";
import { unanswered } from "./engine-requests";
import { scope } from "./events";

// Reached only by a request for an engine that msw let pass, having been restarted and so knowing no page.
scope.addEventListener("fetch", (event) => event.respondWith(unanswered()));
