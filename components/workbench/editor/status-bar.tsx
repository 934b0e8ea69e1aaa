import type { ReactNode } from "react";
import { useStore } from "zustand";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/feedback";
import { Kbd, Ticked } from "@/components/ui/text";
import { LANGUAGE_NAMES } from "@/runtime/protocol/project";
import type { ServerStatus } from "@/runtime/protocol/server";
import { visibleMarks } from "../session/marks";
import type { Session } from "../session/session";

function megabytes(bytes: number): string {
  return (bytes / 1_000_000).toFixed(1);
}

function EngineProgress({ name, status }: { name: string; status: ServerStatus }): ReactNode {
  if (status.phase === "ready") return `${name} is ready`;
  if (status.phase === "failed") return `${name} is not running`;
  if (status.phase !== "downloading") return `Starting ${name}…`;
  const { loadedBytes, totalBytes } = status;
  const amount = `${megabytes(loadedBytes)} of ${megabytes(totalBytes)} MB`;
  return (
    <span className="flex items-center gap-2">
      <span
        role="progressbar"
        aria-label={`Downloading ${name}`}
        aria-valuenow={loadedBytes}
        aria-valuemax={totalBytes}
        aria-valuetext={amount}
        className="h-1.5 @md:w-24 w-12 shrink-0 overflow-hidden rounded-full bg-line"
      >
        <span className="block h-full bg-accent" style={{ width: `${(100 * loadedBytes) / (totalBytes || 1)}%` }} />
      </span>
      <span className="truncate tabular-nums">
        {name}: {amount}
      </span>
    </span>
  );
}

export function EngineFailure({ session }: { session: Session }): ReactNode {
  const problem = useStore(session.store, ({ engine }) => (engine.phase === "failed" ? engine.problem : null));
  if (!problem) return null;
  const retry = (
    <Button size="sm" onPress={() => session.startEngine()}>
      Retry
    </Button>
  );
  return (
    <Notice tone="bad" role="alert" actions={retry}>
      <strong className="font-semibold">{LANGUAGE_NAMES[session.language]} could not start. </strong>
      <Ticked text={`${problem.message} ${problem.advice ?? ""}`} />
    </Notice>
  );
}

export function StatusBar({ session }: { session: Session }): ReactNode {
  const engine = useStore(session.store, (state) => state.engine);
  const mark = useStore(session.marks.store, (marks) => visibleMarks(marks)[0]);
  const modifier = /Mac|iPhone|iPad/.test(navigator.platform) ? "⌘" : "Ctrl";
  const { exercise } = session.spec;
  return (
    <div className="flex h-12 split:h-7 items-center gap-3 border-t bg-panel px-3 text-muted text-xs">
      <div className="flex min-w-0 flex-1">
        {mark ? (
          <button type="button" onClick={() => session.openSource(mark)} className="h-6 truncate hover:text-ink">
            {mark.file}:{mark.line}: {mark.message.replaceAll("\n", " · ")}
          </button>
        ) : (
          <EngineProgress name={LANGUAGE_NAMES[session.language]} status={engine} />
        )}
      </div>
      <p className="flex shrink-0 gap-3 pointer-coarse:hidden max-split:hidden">
        <span className={mark ? "hidden" : "@max-lg:hidden"}>
          <Kbd>{modifier}+Enter</Kbd> sends
        </span>
        {exercise && !mark && (
          <span className="@max-3xl:hidden">
            <Kbd>{modifier}+Shift+Enter</Kbd> checks
          </span>
        )}
        <span>
          <Kbd>Esc</Kbd> <Kbd>Tab</Kbd> leaves the editor
        </span>
      </p>
      <div className="flex split:hidden gap-2">
        {exercise && <Button onPress={() => session.check()}>Check</Button>}
        <Button variant="primary" onPress={() => session.send()}>
          Send
        </Button>
      </div>
    </div>
  );
}
