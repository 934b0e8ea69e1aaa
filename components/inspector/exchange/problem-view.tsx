// biome-ignore-all lint/suspicious/noArrayIndexKey: these lines may repeat, and have no identity but their position
import { CircleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Ticked } from "@/components/ui/text";
import type { Frame, Problem } from "@/runtime/protocol/problem";
import { Capped } from "../parts/capped";
import { Disclosure } from "../parts/disclosure";
import { SourceLink } from "../parts/source-link";

const HEADLINES: Record<Problem["kind"], string> = {
  syntax: "This code cannot be read",
  load: "The project did not start",
  exception: "The request ended in an error",
  stopped: "The code had to be stopped",
  engine: "The server is not running",
};

export function ProblemView({ problem, onRetry }: { problem: Problem; onRetry?(): void }): ReactNode {
  const { kind, name, message, advice, location, frames = [] } = problem;
  return (
    <div className="mx-3 mb-2 grid gap-1 rounded-md bg-bad-soft px-3 py-2 font-sans text-ink text-sm">
      <p className="flex flex-wrap items-center gap-x-2 font-semibold">
        <CircleAlert aria-hidden className="size-4 shrink-0 text-bad" />
        {HEADLINES[kind]} <SourceLink source={location} />
      </p>
      <p className="wrap-anywhere whitespace-pre-wrap font-mono text-xs leading-[1.125rem]">
        {kind === "stopped" || kind === "engine" ? "" : `${name}: `}
        {message.slice(0, 4000)}
      </p>
      {advice && (
        <p className="wrap-anywhere">
          <Ticked text={advice} />
        </p>
      )}
      {frames.length > 1 && (
        <Disclosure summary="Traceback">
          <Frames frames={[...frames.filter(({ learner }) => learner), ...frames.filter(({ learner }) => !learner)]} />
        </Disclosure>
      )}
      {kind === "engine" && onRetry && (
        <Button size="sm" className="mt-1 justify-self-start" onPress={onRetry}>
          Try again
        </Button>
      )}
    </div>
  );
}

function Frames({ frames }: { frames: Frame[] }): ReactNode {
  return (
    <Capped items={frames} step={20} noun="calls">
      {(shown) => (
        <ol className="wrap-anywhere grid gap-1 font-mono text-xs">
          {shown.map((frame, index) => (
            <li key={index} className={frame.learner ? "" : "text-muted"}>
              {frame.function} {frame.learner ? <SourceLink source={frame} /> : `${frame.file}:${frame.line}`}
              {frame.learner && frame.code && <div className="pl-3 text-body">{frame.code.trim()}</div>}
            </li>
          ))}
        </ol>
      )}
    </Capped>
  );
}
