import { engineDied, outOfMemory } from "./failure";
import type { StartIsolate } from "./messages";

// Workers from `data:` inherit this policy, so the worker has no network either.
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob: data:; worker-src blob: data:";

// In a frame with no origin, Chromium starts a module worker only from a small `data:` URL.
// The engine's source therefore arrives as a message.
const WORKER = `
onmessage = ({ data: scripts, ports: [port] }) => {
  onmessage = null;
  const post = port.postMessage.bind(port);
  globalThis.guestPort = { post: (message) => post(message), listen: (listener) => { port.onmessage = (event) => listener(event.data); } };
  try { for (const script of scripts) (0, eval)(script); } catch (error) { post({ type: "threw", message: String(error) }); }
};
onerror = () => true;
onunhandledrejection = (event) => event.preventDefault();`;

const FRAME = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><iframe></iframe><script>
let worker;
const failure = new Promise((fail) => {
  worker = new Worker("data:text/javascript,${encodeURIComponent(WORKER)}", { type: "module" });
  worker.onerror = (event) => fail(event.message || "its worker could not start");
}).catch(String);
onmessage = ({ source: sender, data: scripts, ports: [engine, control] }) => {
  if (sender !== parent) return;
  onmessage = null;
  failure.then((message) => control.postMessage(message));
  worker?.postMessage(scripts, [engine]);
};
</script>`;

const WATCH_MS = 250;
/** What to do when a frame's process has ended. */
const watched = new Map<HTMLIFrameElement, () => void>();
let watch: ReturnType<typeof setInterval> | undefined;

// A worker that fills its heap takes its process down, and every sandbox that shares it. No event tells the page, but
// the frames inside a crashed frame are removed, so each sandbox holds an empty one. All are looked at together, so
// that no request is given to a dead one after the first has been reported.
function watchForCrash(frame: HTMLIFrameElement, onCrash: () => void): void {
  // A browser that does not show the inner frame gives nothing to watch. The time limit then ends the call.
  if (!frame.contentWindow?.length) return;
  watched.set(frame, onCrash);
  clearInterval(watch);
  watch = setInterval(() => {
    for (const [each, report] of watched) if (!each.contentWindow?.length) report();
  }, WATCH_MS);
}

type Sandbox = { frame: HTMLIFrameElement; loaded: Promise<unknown> };

function makeSandbox(): Sandbox {
  const frame = document.createElement("iframe");
  frame.setAttribute("sandbox", "allow-scripts");
  frame.hidden = true;
  frame.title = "Sandbox that runs your code";
  frame.srcdoc = FRAME;
  const loaded = new Promise((resolve) => frame.addEventListener("load", resolve, { once: true }));
  document.body.append(frame);
  return { frame, loaded };
}

let prepared: Sandbox | undefined;
let isFirst = true;

/**
 * Starts the process of the page's first sandbox, which takes as long as the engine's download. Later ones share that
 * process, and one that waited there could die unwatched with its neighbour.
 */
export function prepareIframeIsolate(): void {
  if (isFirst) prepared ??= makeSandbox();
}

/** A worker inside a frame that has no origin and no network. The page talks to the worker over a port of its own. */
export const startIframeIsolate: StartIsolate = (scripts, { onMessage, onDeath }) => {
  const engine = new MessageChannel();
  const control = new MessageChannel();
  engine.port1.onmessage = (event) => onMessage(event.data);
  engine.port1.onmessageerror = () => onDeath(engineDied("it sent a message that cannot be read."));
  control.port1.onmessage = (event) => onDeath(engineDied(String(event.data)));

  const { frame, loaded } = prepared ?? makeSandbox();
  prepared = undefined;
  isFirst = false;
  void loaded.then(() => {
    frame.contentWindow?.postMessage(scripts, "*", [engine.port2, control.port2]);
    watchForCrash(frame, () => onDeath(outOfMemory("The code used more memory than the browser allows")));
  });

  return {
    post: (message) => engine.port1.postMessage(message),
    kill() {
      watched.delete(frame);
      engine.port1.close();
      control.port1.close();
      // A worker ends with the document that made it, even in the middle of a loop.
      frame.remove();
    },
  };
};
