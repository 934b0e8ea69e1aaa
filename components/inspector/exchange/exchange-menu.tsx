import { Check, Copy, Download, Ellipsis, Pencil, RotateCw, Trash2 } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { TextArea } from "@/components/ui/fields";
import { Menu, MenuItem, MenuSeparator, MenuTrigger } from "@/components/ui/menu";
import { saveFile } from "@/components/ui/save-file";
import { responseBytes } from "@/runtime/visitor/content";
import { toCurl } from "@/runtime/visitor/curl/write";
import { requestOf } from "@/runtime/visitor/resend";
import { useInspector } from "../context";
import { fileNameOf } from "../store/exchange-facts";
import { announce, type Entry } from "../store/state";

export function ExchangeMenu({ entry: { sent, exchange, check } }: { entry: Entry }): ReactNode {
  const store = useInspector();
  const [copied, setCopied] = useState(false);
  const [uncopied, setUncopied] = useState<string | null>(null);
  const response = exchange?.reply.response;

  useEffect(() => {
    const timer = copied ? setTimeout(() => setCopied(false), 2000) : undefined;
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy(): Promise<void> {
    const command = toCurl(sent.request);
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
          <MenuItem onAction={() => store.sendAs(check ? store.getState().visitor : sent.visitor, requestOf(sent))}>
            <RotateCw aria-hidden /> Resend
          </MenuItem>
          <MenuItem onAction={() => store.editPast(sent)}>
            <Pencil aria-hidden /> Edit in the request bar
          </MenuItem>
          <MenuItem onAction={copy}>
            <Copy aria-hidden /> Copy as curl
          </MenuItem>
          {exchange && response && response.body.length > 0 && (
            <MenuItem
              onAction={() => saveFile(fileNameOf(exchange), responseBytes(response), "application/octet-stream")}
            >
              <Download aria-hidden /> Save the response body
            </MenuItem>
          )}
          <MenuSeparator />
          <MenuItem onAction={store.clearHistory}>
            <Trash2 aria-hidden /> Clear the history
          </MenuItem>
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
}
