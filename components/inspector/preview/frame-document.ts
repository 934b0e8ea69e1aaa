/** No `allow-same-origin`, so the frame has no origin. `allow-forms` only lets `submit` events fire. */
export const FRAME_SANDBOX = "allow-scripts allow-forms";

const POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline' 'unsafe-eval' data: blob:",
  "style-src 'unsafe-inline' data: blob:",
  "img-src data: blob:",
  "media-src data: blob:",
  "font-src data: blob:",
  "connect-src data: blob:",
  "worker-src 'none'",
  "frame-src 'none'",
  "form-action 'none'",
].join("; ");

const LOADER = `<script>
addEventListener('message', (event) => {
  window.roundtripStart = { start: event.data.start, port: event.ports[0] };
  (0, eval)(event.data.bridge);
}, { once: true });
</script>`;

/**
 * Two frames, because no policy of its own stops a frame from navigating itself to a real address. Its parent's
 * `frame-src` does. The outer frame runs no script, and the inner one, which shows the page, inherits its policy.
 */
export const FRAME_DOCUMENT = `<!doctype html>
<html lang="en">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta http-equiv="x-dns-prefetch-control" content="off">
<title>Preview</title>
<style>html, body, iframe { display: block; width: 100%; height: 100%; margin: 0; border: 0; background: #fff }</style>
<iframe title="Page" sandbox="${FRAME_SANDBOX}" srcdoc="${LOADER}"></iframe>`;
