import { ArrowUpRight } from "lucide-react";
import type { ReactNode } from "react";
import { requestLine } from "@/runtime/visitor/http-text";
import { SectionBar } from "../parts/section";
import type { Entry } from "../store/state";
import { BodyView, useBody } from "./body-view";
import { HttpHead, MoreHeadersButton } from "./http-head";

const TITLE = (
  <>
    <ArrowUpRight aria-hidden /> Request
  </>
);

export function RequestView({ entry: { sent } }: { entry: Entry }): ReactNode {
  const { request } = sent;
  const body = useBody(request, null, "request");
  return (
    <div className="pb-2">
      <SectionBar title={TITLE}>
        {request.url.startsWith("https:") && <span className="px-1 text-muted text-xs">over HTTPS</span>}
        <MoreHeadersButton headers={request.headers} />
        {body.picker}
      </SectionBar>
      <HttpHead firstLine={requestLine(request)} headers={request.headers} />
      <BodyView body={body} />
    </div>
  );
}
