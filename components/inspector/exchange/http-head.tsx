// biome-ignore-all lint/suspicious/noArrayIndexKey: these lines may repeat, and have no identity but their position
import type { ReactNode } from "react";
import type { Header } from "@/runtime/protocol/http";
import { headerText } from "@/runtime/visitor/content";
import { Capped } from "../parts/capped";

/** The headers that lessons most often point at. */
const NOTABLE = /^((set-)?cookie|location)$/i;
/** A wrapped line is indented, so that each header still starts at the margin. */
const LINE = "wrap-anywhere whitespace-pre-wrap pr-3 pl-7 -indent-4";

/** A message's first line and headers. */
export function HttpHead({ firstLine, headers }: { firstLine: ReactNode; headers: Header[] }): ReactNode {
  return (
    <div className="font-mono text-body text-xs leading-[1.125rem]">
      <div className={`${LINE} font-semibold text-ink`}>
        {firstLine}
        {"\n"}
      </div>
      <Capped items={headers} step={100} noun="headers">
        {(shown) =>
          shown.map(([name, value], index) => (
            <div key={index} className={`${LINE} ${NOTABLE.test(name) ? "bg-accent-soft text-ink" : ""}`}>
              <span className="text-code-function">{name}:</span> {headerText(value)}
              {"\n"}
            </div>
          ))
        }
      </Capped>
    </div>
  );
}
