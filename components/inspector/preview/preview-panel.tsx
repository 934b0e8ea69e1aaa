import { Globe, Unplug } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { EmptyState } from "@/components/ui/feedback";
import { Ticked } from "@/components/ui/text";
import { decodeUtf8 } from "@/runtime/protocol/bytes";
import type { WireResponse } from "@/runtime/protocol/http";
import { mediaType, responseBytes, responseText } from "@/runtime/visitor/content";
import { useInspectorState } from "../context";
import { Picture, PlainText } from "../exchange/body-view";
import { Scroller } from "../parts/section";
import type { PreviewPage } from "../store/state";
import { PageFrame } from "./page-frame";
import { pageKind } from "./page-kind";
import { PreviewNotices, PreviewQuestion } from "./preview-messages";
import { PreviewToolbar } from "./preview-toolbar";

export function PreviewPanel({ open }: { open: boolean }): ReactNode {
  const page = useInspectorState(({ preview }) => preview.pages[preview.index]);
  // A page runs, and loads what it needs, only once it has been in view. After that it lives on behind other panels.
  const [started, setStarted] = useState<PreviewPage["exchange"] | null>(null);
  if (open && page && started !== page.exchange) setStarted(page.exchange);
  return (
    <div className="flex h-full flex-col">
      <PreviewToolbar page={page} />
      <PreviewNotices />
      <div tabIndex={-1} className="relative min-h-0 flex-1 outline-none">
        {!page && (
          <EmptyState icon={Globe} title="No page yet">
            Send a request or type an address. Its page opens here, where links and forms work.
          </EmptyState>
        )}
        {page && started === page.exchange && <Page key={page.exchange.id} page={page} />}
        <PreviewQuestion />
      </div>
    </div>
  );
}

function Page({ page }: { page: PreviewPage }): ReactNode {
  const { reply, notFollowed } = page.exchange;
  if (!reply.response || notFollowed) {
    return (
      <EmptyState icon={Unplug} title="This page did not load">
        <Ticked
          text={
            notFollowed ?? "The server gave no answer. Mend the problem that is shown with the request, then reload."
          }
        />
      </EmptyState>
    );
  }
  return pageKind(reply.response) === "html" ? <PageFrame page={page} /> : <NotHtml response={reply.response} />;
}

function NotHtml({ response }: { response: WireResponse }): ReactNode {
  const bytes = useMemo(() => responseBytes(response), [response]);
  return (
    <Scroller label="Page" className="h-full py-3">
      {pageKind(response) === "image" ? (
        <Picture type={mediaType(response.headers)} bytes={bytes} />
      ) : (
        <PlainText text={responseText(response) ?? decodeUtf8(bytes)} />
      )}
    </Scroller>
  );
}
