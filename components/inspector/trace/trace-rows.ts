import type { LayerStep, TraceStep } from "@/runtime/protocol/trace";

export type WorkStep = Exclude<TraceStep, LayerStep>;

/** One stop on the way down. A layer's row also shows the way back, with the work that it did `after` the inner layers. */
export type TraceRow = { layer: LayerStep; after: WorkStep[] } | { work: WorkStep };

export function isLayer(step: TraceStep): step is LayerStep {
  return "responseChanges" in step;
}

/**
 * Lays nested calls out as one descent, since a dozen levels of indentation do not fit beside an editor.
 */
export function traceRows(steps: TraceStep[]): TraceRow[] {
  return steps.flatMap((step): TraceRow[] => {
    if (!isLayer(step)) return [{ work: step }];
    const innermost = step.steps.findLastIndex(isLayer);
    const end = innermost < 0 ? step.steps.length : innermost + 1;
    // An exception belongs below the layer that it came out of.
    const later = step.steps.slice(end) as WorkStep[];
    const raised = later.filter(({ kind }) => kind === "exception");
    const after = later.filter(({ kind }) => kind !== "exception");
    const inner = traceRows([...step.steps.slice(0, end), ...raised]);
    return [{ layer: step, after }, ...inner];
  });
}
