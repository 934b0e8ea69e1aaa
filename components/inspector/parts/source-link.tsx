import type { ReactNode } from "react";
import type { SourceLocation } from "@/runtime/protocol/problem";
import { useInspector } from "../context";

type Props = { source: SourceLocation | undefined; className?: string; children?: ReactNode };

/** Opens the learner's line in the editor. `children` become part of the link, or stand alone when there is no line. */
export function SourceLink({ source, className = "", children }: Props): ReactNode {
  const store = useInspector();
  if (!source) return children ? <span className={className}>{children}</span> : null;
  return (
    <button type="button" onClick={() => store.openSource(source)} className={`group min-h-6 text-left ${className}`}>
      {children}
      {children && " "}
      <span className="wrap-anywhere font-mono font-normal text-accent text-xs underline decoration-accent/35 underline-offset-2 group-hover:decoration-accent">
        {source.file}:{source.line}
      </span>
    </button>
  );
}
