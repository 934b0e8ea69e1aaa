import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from "react";
import { useInspector } from "../context";
import { messageOf } from "../store/session";
import type { PreviewPage } from "../store/state";
import { loadBridgeSource } from "./bridge-source";
import { FRAME_DOCUMENT, FRAME_SANDBOX } from "./frame-document";
import type { HostMessage } from "./messages";
import { PageHost } from "./page-host";

/** One showing of an HTML page. Give it a new key for each exchange. */
export function PageFrame({ page }: { page: PreviewPage }): ReactNode {
  const store = useInspector();
  const [first] = useState(page);
  // The element, not the window inside it: React reads the properties of its state, which another origin's forbids.
  const [loaded, setLoaded] = useState<HTMLIFrameElement | null>(null);
  const port = useRef<MessagePort | null>(null);

  useEffect(() => {
    const frame = loaded?.contentWindow?.[0];
    if (!frame) return;
    const tab = store.previewTab();
    const { port1, port2 } = new MessageChannel();
    const host = new PageHost(tab, first, (message) => port1.postMessage(message));
    let closed = false;
    port1.onmessage = ({ data }) => host.receive(data);
    port.current = port1;
    loadBridgeSource().then(
      // The frame has no origin to name, and only our loader has run in it.
      (bridge) => closed || frame.postMessage({ bridge, start: host.start() }, "*", [port2]),
      (error) => tab.update({ notice: `The preview could not start. ${messageOf(error)} Reload to try again.` }),
    );
    return () => {
      closed = true;
      host.close();
      port1.close();
    };
  }, [store, loaded, first]);

  useEffect(() => port.current?.postMessage({ type: "address", url: page.url } satisfies HostMessage), [page.url]);

  // A link that is followed from the keyboard takes this frame away. Tab should then lead into the next page.
  useLayoutEffect(
    () => () => {
      if (loaded && document.activeElement === loaded) loaded.parentElement?.focus();
    },
    [loaded],
  );

  return (
    <iframe
      title="Previewed page"
      sandbox={FRAME_SANDBOX}
      srcDoc={FRAME_DOCUMENT}
      referrerPolicy="no-referrer"
      onLoad={({ currentTarget }) => setLoaded(currentTarget)}
      className="block size-full bg-white [color-scheme:light]"
    />
  );
}
