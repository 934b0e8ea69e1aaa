// biome-ignore-all lint/suspicious/noArrayIndexKey: these lines may repeat, and have no identity but their position
import { Check, CircleAlert, Database, FileCode, KeyRound, Layers, type LucideIcon, Signpost, X } from "lucide-react";
import type { ReactNode } from "react";
import type { SourceLocation } from "@/runtime/protocol/problem";
import type { ResolveStep, TraceStep } from "@/runtime/protocol/trace";
import { Capped } from "../parts/capped";
import { Disclosure } from "../parts/disclosure";
import { counted } from "../parts/format";
import { Pairs } from "../parts/pairs";
import { SourceLink } from "../parts/source-link";

const SESSION_ACTIONS = { load: "Session loaded", save: "Session saved", delete: "Session deleted" };
const MONO = "wrap-anywhere whitespace-pre-wrap font-mono text-xs";

export function WorkList({ steps }: { steps: TraceStep[] }): ReactNode {
  if (steps.length === 0) return null;
  return (
    <Capped items={steps} step={20} noun="steps">
      {(shown) => (
        <ol>
          {shown.map((step, index) => (
            <li key={index}>
              <Work step={step} />
            </li>
          ))}
        </ol>
      )}
    </Capped>
  );
}

/** Something that was done at one place on the way, with whatever it caused in turn. */
export function Work({ step }: { step: TraceStep }): ReactNode {
  switch (step.kind) {
    case "resolve":
      return <Resolve step={step} />;
    case "template":
      return (
        <Item icon={FileCode} title="Template" name={step.name} source={step.source}>
          {step.context.length > 0 && (
            <Disclosure
              summary={`Context: ${counted(step.context.length, "value")}`}
              startsOpen={step.context.length <= 4}
            >
              <Pairs pairs={step.context} />
            </Disclosure>
          )}
          <WorkList steps={step.steps} />
        </Item>
      );
    case "sql":
      return (
        <Item icon={Database} title="SQL" source={step.source}>
          <p className={MONO}>{step.sql}</p>
          {step.params.length > 0 && <p className={`${MONO} text-muted`}>with {step.params.join(", ")}</p>}
        </Item>
      );
    case "session":
      return (
        <Item icon={KeyRound} title={SESSION_ACTIONS[step.action]} source={step.source}>
          <p className={MONO}>
            {step.data} <span className="text-muted">{step.key ?? "(no key yet)"}</span>
          </p>
          {step.steps.length > 0 && (
            <Disclosure summary={`In the database: ${counted(step.steps.length, "statement")}`}>
              <WorkList steps={step.steps} />
            </Disclosure>
          )}
        </Item>
      );
    case "exception":
      return (
        <Item icon={CircleAlert} title="Raised" name={step.name} source={step.source} tone="text-bad">
          <p className={MONO}>{step.message}</p>
        </Item>
      );
    default:
      return (
        <Item icon={Layers} title={step.kind} name={step.name} source={step.source}>
          <WorkList steps={step.steps} />
        </Item>
      );
  }
}

type ItemProps = {
  icon: LucideIcon;
  title: string;
  name?: string;
  source?: SourceLocation;
  tone?: string;
  children: ReactNode;
};

function Item({ icon: Icon, title, name, source, tone = "text-muted", children }: ItemProps): ReactNode {
  return (
    <div className="flex gap-1.5 text-xs">
      <Icon aria-hidden className={`mt-[5px] size-3.5 shrink-0 ${tone}`} />
      <div className="min-w-0 flex-1">
        <SourceLink source={source} className="wrap-anywhere block py-1">
          <span className={`font-medium ${tone}`}>{title}</span>{" "}
          <span className="font-medium font-mono text-ink">{name}</span>
        </SourceLink>{" "}
        {children}
      </div>
    </div>
  );
}

function Resolve({ step: { path, tried, captures } }: { step: ResolveStep }): ReactNode {
  const match = tried.find(({ matched }) => matched);
  const missed = tried.filter(({ matched }) => !matched);
  return (
    <Item icon={Signpost} title="URL patterns for" name={path}>
      {missed.length > 0 && (
        <Disclosure
          summary={`${counted(missed.length, "pattern")} did not match`}
          startsOpen={!match || missed.length <= 4}
        >
          <Capped items={missed} step={50} noun="patterns">
            {(shown) => shown.map((pattern, index) => <Pattern key={index} pattern={pattern} />)}
          </Capped>
        </Disclosure>
      )}
      {match ? <Pattern pattern={match} /> : <p className="py-1 font-medium text-warn">No pattern matched.</p>}
      {captures.length > 0 && (
        <div className="grid grid-cols-[auto_minmax(0,1fr)] gap-2 pl-4.5">
          <span className="text-muted">captures</span> <Pairs pairs={captures} />
        </div>
      )}
    </Item>
  );
}

function Pattern({ pattern: { route, name, matched, source } }: { pattern: ResolveStep["tried"][number] }): ReactNode {
  const Icon = matched ? Check : X;
  return (
    <div className="flex gap-1">
      <Icon
        role="img"
        aria-label={matched ? "matched" : "no match"}
        className={`mt-[5px] size-3.5 shrink-0 ${matched ? "text-good" : "text-muted"}`}
      />
      <SourceLink source={source} className="wrap-anywhere min-w-0 py-1">
        <span className={`font-mono ${matched ? "font-semibold text-good" : ""}`}>
          {route.map((part) => part || '""').join(" › ")}
        </span>
        {name && <span className="text-muted"> named {name}</span>}
      </SourceLink>
    </div>
  );
}
