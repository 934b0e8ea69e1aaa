import { ArrowDownLeft, CornerDownRight } from "lucide-react";
import { memo, type ReactNode, useMemo } from "react";
import { Button } from "@/components/ui/button";
import { Notice, Spinner } from "@/components/ui/feedback";
import { Ticked } from "@/components/ui/text";
import { concatBytes } from "@/runtime/protocol/bytes";
import { headerValue } from "@/runtime/protocol/http";
import { requestOf } from "@/runtime/visitor/resend";
import { useInspector } from "../context";
import { byteSize, duration } from "../parts/format";
import { statusTone, TONE_TEXT } from "../parts/request-summary";
import { SectionBar } from "../parts/section";
import { redirectOf } from "../store/exchange-facts";
import { logsOf } from "../store/history";
import { type Entry, selectedEntry } from "../store/state";
import { BodyView, useBody } from "./body-view";
import { HttpHead, MoreHeadersButton } from "./http-head";
import { LogLines } from "./log-lines";
import { ProblemView } from "./problem-view";
import { Waiting } from "./waiting";

const ICON = <ArrowDownLeft aria-hidden />;

const FollowButton = memo(function FollowButton(): ReactNode {
  const store = useInspector();
  const follow = (): void => {
    const exchange = selectedEntry(store.getState())?.exchange;
    const redirect = exchange && redirectOf(exchange);
    if (redirect) void store.sendAs(exchange.visitor, redirect);
  };
  return (
    <Button size="sm" className="mx-3 mt-2" onPress={follow}>
      <CornerDownRight aria-hidden />
      Follow the redirect
    </Button>
  );
});

export function ResponseView({ entry }: { entry: Entry }): ReactNode {
  const store = useInspector();
  const { sent, exchange, arriving } = entry;
  const reply = exchange?.reply;
  const response = useMemo(
    () => reply?.response ?? (arriving?.head ? { ...arriving.head, body: concatBytes(arriving.parts) } : null),
    [reply, arriving],
  );
  const streamsNow = arriving?.head && !headerValue(arriving.head.headers, "Content-Length");
  const body = useBody(response, reply?.chunks ?? (streamsNow ? arriving.chunks : null), "response");
  const isUnfollowed = exchange && !sent.asked.follow && entry.check === null && redirectOf(exchange) !== null;
  const logs = logsOf(entry);

  return (
    <div className="pb-2">
      <SectionBar
        title={
          <>
            {ICON} Response
            {reply && response && (
              <span className="ml-1 font-normal tabular-nums @max-md:hidden">
                {byteSize(response.body.length)} · {duration(reply.ms)}
              </span>
            )}
            {!reply && response && (
              <span className="ml-1 flex items-center gap-1 font-normal">
                <Spinner /> arriving
              </span>
            )}
          </>
        }
      >
        {response && <MoreHeadersButton headers={response.headers} />}
        {body.picker}
      </SectionBar>
      {reply?.problem && (
        <ProblemView problem={reply.problem} onRetry={() => store.sendAs(sent.visitor, requestOf(sent))} />
      )}
      {exchange?.notFollowed && (
        <Notice tone="warn" className="mx-3 mb-2 rounded-md">
          <Ticked text={exchange.notFollowed} />
        </Notice>
      )}
      {logs.length > 0 && (
        <div className="mx-3 mb-2 overflow-hidden rounded-md border bg-panel py-0.5">
          <LogLines logs={logs} step={8} />
        </div>
      )}
      {!reply && !response && <Waiting />}
      {response && (
        <HttpHead
          headers={response.headers}
          firstLine={
            <>
              HTTP/1.1{" "}
              <span className={TONE_TEXT[statusTone(response.status)]}>
                {response.status} {response.reason}
              </span>
            </>
          }
        />
      )}
      <BodyView body={body} />
      {isUnfollowed && <FollowButton />}
    </div>
  );
}
