// biome-ignore-all lint/suspicious/noArrayIndexKey: these lines may repeat, and have no identity but their position
import type { ReactNode } from "react";
import type { Shown } from "@/runtime/protocol/trace";
import { Capped } from "./capped";

export function Pairs({ pairs }: { pairs: Shown[] }): ReactNode {
  return (
    <Capped items={pairs} step={60} noun="values">
      {(shown) => (
        <dl className="grid grid-cols-[fit-content(48%)_1fr] gap-x-3 gap-y-0.5 font-mono text-xs">
          {shown.map(([name, value], index) => (
            <div key={index} className="contents">
              <dt className="wrap-anywhere text-code-function">{name}</dt>
              <dd className="wrap-anywhere whitespace-pre-wrap text-ink">
                {value === "" ? <i className="font-sans text-muted">empty</i> : value}
              </dd>
            </div>
          ))}
        </dl>
      )}
    </Capped>
  );
}
