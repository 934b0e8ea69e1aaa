// biome-ignore-all lint/suspicious/noArrayIndexKey: these lines may repeat, and have no identity but their position
import { createContext, memo, type ReactNode, useContext } from "react";
import type { Header } from "@/runtime/protocol/http";
import { headerText } from "@/runtime/visitor/content";
import { Capped } from "../parts/capped";
import { counted } from "../parts/format";

/** The headers that lessons most often point at. */
const NOTABLE = /^((set-)?cookie|location)$/i;
/** A wrapped line is indented, so that each header still starts at the margin. */
const LINE = "wrap-anywhere whitespace-pre-wrap pr-3 pl-7 -indent-4";

/** What the visitor and the default middleware add to every exchange, unasked. */
const ROUTINE =
  /^(User-Agent: Mozilla\/5.0 \(Roundtrip\)|Accept: text\/html,\*\/\*;q=0.8|Accept-Encoding: gzip|X-Frame-Options: DENY|X-Content-Type-Options: nosniff|(Referrer|Cross-Origin-Opener)-Policy: same-origin)$/;

/** In a low pane the routine headers would push the body out of view, so there they are folded until asked for. */
export const RoutineHeaders = createContext({ folded: true, unfold: (): void => {} });

function isRoutine([name, value]: Header): boolean {
  return ROUTINE.test(`${name}: ${value}`);
}

export function MoreHeadersButton({ headers }: { headers: Header[] }): ReactNode {
  const { folded, unfold } = useContext(RoutineHeaders);
  const count = headers.filter(isRoutine).length;
  if (!folded || count === 0) return null;
  return (
    <button
      type="button"
      title="Show the headers that come with every exchange"
      onClick={(event) => {
        event.currentTarget.closest("section")?.focus();
        unfold();
      }}
      className="hidden h-6 items-center whitespace-nowrap rounded-md px-1.5 text-accent text-xs -outline-offset-2 hover:bg-sunken [@container(max-height:335px)]:flex"
    >
      +{counted(count, "header")}
    </button>
  );
}

/** A message's first line and headers. */
export function HttpHead({ firstLine, headers }: { firstLine: ReactNode; headers: Header[] }): ReactNode {
  return (
    <div className="font-mono text-body text-xs leading-[1.125rem]">
      <div className={`${LINE} font-semibold text-ink`}>
        {firstLine}
        {"\n"}
      </div>
      <Capped items={headers} step={100} noun="headers">
        {(shown) => shown.map(([name, value], index) => <HeaderLine key={index} name={name} value={value} />)}
      </Capped>
    </div>
  );
}

/** Most headers are those of the exchange before, and need no drawing. */
const HeaderLine = memo(function HeaderLine({ name, value }: { name: string; value: string }): ReactNode {
  const { folded } = useContext(RoutineHeaders);
  const foldable = folded && isRoutine([name, value]) ? "[@container(max-height:335px)]:hidden" : "";
  return (
    <div className={`${LINE} ${NOTABLE.test(name) ? "bg-accent-soft text-ink" : foldable}`}>
      <span className="text-code-function">{name}:</span> <Value text={headerText(value)} />
      {"\n"}
    </div>
  );
});

/** A long token, such as a session key, may break anywhere. Short ones, such as `Path=/`, stay whole. */
function Value({ text }: { text: string }): ReactNode {
  return text.split(/(\S{32,})/).map((part, index) =>
    index % 2 ? (
      <span key={index} className="break-all">
        {part}
      </span>
    ) : (
      part
    ),
  );
}
