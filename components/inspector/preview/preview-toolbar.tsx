import { ArrowLeft, ArrowRight, LoaderCircle, RotateCw } from "lucide-react";
import { type FormEvent, type ReactNode, useState } from "react";
import { IconButton } from "@/components/ui/button";
import { Badge } from "@/components/ui/feedback";
import { Input } from "@/components/ui/fields";
import { DEFAULT_VISITOR } from "@/runtime/visitor/browser";
import { useInspector, useInspectorState } from "../context";
import type { PreviewPage } from "../store/state";

export function PreviewToolbar({ page }: { page: PreviewPage | undefined }): ReactNode {
  const store = useInspector();
  const { pages, index, loading } = useInspectorState((state) => state.preview);
  const [typed, setTyped] = useState<{ over: PreviewPage | undefined; text: string } | null>(null);
  const address = typed && typed.over === page ? typed.text : (page?.url ?? "");
  const visitor = page?.exchange.visitor ?? DEFAULT_VISITOR;

  function open(event: FormEvent): void {
    event.preventDefault();
    setTyped(null);
    const url = page && /^\/(?!\/)/.test(address) ? new URL(page.url).origin + address : address;
    void store.previewTab().navigate({ url, from: null });
  }

  return (
    <form onSubmit={open} className="flex h-9 shrink-0 items-center border-b px-1">
      <IconButton icon={ArrowLeft} label="Back" isDisabled={index <= 0} onPress={() => store.previewTab().go(-1)} />
      <IconButton
        icon={ArrowRight}
        label="Forward"
        isDisabled={index >= pages.length - 1}
        onPress={() => store.previewTab().go(1)}
      />
      <IconButton
        icon={loading ? LoaderCircle : RotateCw}
        label="Reload"
        isDisabled={!page}
        onPress={() => store.previewTab().reload()}
        className={loading ? "[&_svg]:animate-spin" : ""}
      />
      <Input
        aria-label="Address"
        placeholder="http://example.test/"
        inputMode="url"
        enterKeyHint="go"
        value={address}
        onChange={(event) => setTyped({ over: page, text: event.target.value })}
        className="mx-1 h-7! flex-1 rounded-full! bg-panel! px-3! font-mono not-pointer-coarse:text-xs!"
      />
      {visitor !== DEFAULT_VISITOR && (
        <Badge tone="accent" className="mr-1">
          {visitor}
        </Badge>
      )}
    </form>
  );
}
