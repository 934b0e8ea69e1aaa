import { SendHorizontal, SlidersHorizontal } from "lucide-react";
import type { ClipboardEvent, ReactNode, SyntheticEvent } from "react";
import { Button, WithTooltip } from "@/components/ui/button";
import { buttonStyle } from "@/components/ui/button-style";
import { Notice } from "@/components/ui/feedback";
import { Input, Select } from "@/components/ui/fields";
import { Ticked } from "@/components/ui/text";
import { useInspector, useInspectorState } from "../context";
import { counted } from "../parts/format";
import { type Draft, isFilled } from "../store/draft";
import { VisitorMenu } from "./visitor-menu";

const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"];

/** What would be sent that the bar does not show. */
function extrasOf({ headers, bodyKind }: Draft): string {
  const count = headers.filter(isFilled).length;
  return [count > 0 && counted(count, "header"), bodyKind !== "none" && `${bodyKind} body`].filter(Boolean).join(", ");
}

export function RequestBar(): ReactNode {
  const store = useInspector();
  const draft = useInspectorState((state) => state.draft);
  const composing = useInspectorState((state) => state.composing);
  const refusal = useInspectorState((state) => state.refusal);
  const extras = extrasOf(draft);

  function send(event: SyntheticEvent): void {
    event.preventDefault();
    void store.send();
  }

  async function takeCurl(event: ClipboardEvent): Promise<void> {
    const text = event.clipboardData.getData("text");
    if (!/^\s*(\$\s+)?curl(\.exe)?\s/.test(text)) return;
    event.preventDefault();
    store.setState({ refusal: await store.importCurl(text) });
  }

  return (
    <div className="shrink-0 border-b">
      <form onSubmit={send} className="flex flex-wrap items-center gap-1.5 bg-panel px-2 py-1.5">
        <div className="flex min-w-0 flex-1 @max-lg:basis-full">
          <Select
            aria-label="Method"
            value={draft.method}
            onChange={(event) => store.editDraft({ method: event.target.value })}
            className="shrink-0 rounded-r-none border-r-0 font-mono font-semibold"
          >
            {[...new Set([...METHODS, draft.method])].map((method) => (
              <option key={method}>{method}</option>
            ))}
          </Select>
          <Input
            aria-label="URL"
            placeholder="/path/?name=value"
            inputMode="url"
            enterKeyHint="send"
            value={draft.url}
            onChange={(event) => store.editDraft({ url: event.target.value })}
            onPaste={takeCurl}
            className="flex-1 rounded-l-none font-mono"
          />
        </div>
        {/* Plain, and heard at the click: React Aria's redraws and the browser's submitting would delay the request. */}
        <button
          type="submit"
          onClick={send}
          className={buttonStyle({ variant: "primary", className: "@max-lg:order-last @max-lg:ml-auto" })}
        >
          Send
          <SendHorizontal aria-hidden />
        </button>
        <WithTooltip text="Query, headers and body">
          <Button
            variant="ghost"
            aria-label={`Compose${extras && `: ${extras}`}`}
            aria-expanded={composing}
            onPress={() => store.setState({ composing: !composing })}
            className={`px-2! ${composing ? "bg-sunken text-ink!" : ""}`}
          >
            <SlidersHorizontal aria-hidden />
            <span className={extras ? "text-accent" : ""}>{extras || "Compose"}</span>
          </Button>
        </WithTooltip>
        <VisitorMenu />
      </form>
      {refusal && (
        <Notice tone="bad" role="alert" className="max-h-28 overflow-auto border-t">
          <Ticked text={refusal} />
        </Notice>
      )}
    </div>
  );
}
