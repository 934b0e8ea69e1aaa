import { Check, Copy, Download, Ellipsis, Pencil, RotateCw, Trash2 } from "lucide-react";
import { memo, type ReactNode, useEffect, useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { TextArea } from "@/components/ui/fields";
import { Menu, MenuItem, MenuSeparator, MenuTrigger } from "@/components/ui/menu";
import { saveFile } from "@/components/ui/save-file";
import type { WireRequest } from "@/runtime/protocol/http";
import { responseBytes } from "@/runtime/visitor/content";
import { toCurl } from "@/runtime/visitor/curl/write";
import { requestOf } from "@/runtime/visitor/resend";
import { useInspector, useInspectorState } from "../context";
import { fileNameOf } from "../store/exchange-facts";
import { announce, selectedEntry } from "../store/state";

function Actions({ onCopy }: { onCopy(request: WireRequest): void }): ReactNode {
  const store = useInspector();
  const entry = useInspectorState(selectedEntry);
  if (!entry) return null;
  const { sent, exchange, check } = entry;
  const response = exchange?.reply.response;
  return (
    <>
      <MenuItem onAction={() => store.sendAs(check ? store.getState().visitor : sent.visitor, requestOf(sent))}>
        <RotateCw aria-hidden /> Resend
      </MenuItem>
      <MenuItem onAction={() => store.editPast(sent)}>
        <Pencil aria-hidden /> Edit in the request bar
      </MenuItem>
      <MenuItem onAction={() => onCopy(sent.request)}>
        <Copy aria-hidden /> Copy as curl
      </MenuItem>
      {exchange && response && response.body.length > 0 && (
        <MenuItem onAction={() => saveFile(fileNameOf(exchange), responseBytes(response), "application/octet-stream")}>
          <Download aria-hidden /> Save the response body
        </MenuItem>
      )}
      <MenuSeparator />
      <MenuItem onAction={store.clearHistory}>
        <Trash2 aria-hidden /> Clear the history
      </MenuItem>
    </>
  );
}

/** What can be done with the selected exchange. Closed, it need not be drawn again for each one. */
export const ExchangeMenu = memo(function ExchangeMenu(): ReactNode {
  const store = useInspector();
  const [copied, setCopied] = useState(false);
  const [uncopied, setUncopied] = useState<string | null>(null);

  useEffect(() => {
    const timer = copied ? setTimeout(() => setCopied(false), 2000) : undefined;
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy(request: WireRequest): Promise<void> {
    const command = toCurl(request);
    try {
      await navigator.clipboard.writeText(command);
      setCopied(true);
      announce(store, "Copied as curl.");
    } catch {
      // A page that came over plain HTTP has no clipboard.
      setUncopied(command);
    }
  }

  return (
    <>
      <MenuTrigger>
        <Button variant="ghost" size="icon" aria-label="Actions for this request">
          {copied ? <Check aria-hidden className="text-good" /> : <Ellipsis aria-hidden />}
        </Button>
        <Menu>
          <Actions onCopy={copy} />
        </Menu>
      </MenuTrigger>
      {uncopied !== null && (
        <Dialog title="Copy as curl" onClose={() => setUncopied(null)}>
          <p className="mb-3">The browser does not let this page use the clipboard. Copy the command from here.</p>
          <TextArea
            autoFocus
            readOnly
            aria-label="curl command"
            rows={8}
            value={uncopied}
            onFocus={(event) => event.target.select()}
            className="w-full font-mono"
          />
        </Dialog>
      )}
    </>
  );
});
