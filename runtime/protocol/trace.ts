import type { SourceLocation } from "./problem";

/** A name and its value, printed for reading and cut at `LIMITS.traceValueLength`. */
export type Shown = [name: string, value: string];

/** One difference that a step made to the request or to the response. */
export type Change = {
  /** `attribute` is such as `request.session`; `status` and `body` have an empty name. */
  what: "attribute" | "header" | "cookie" | "status" | "body";
  name: string;
  /** Null where it was absent. */
  before: string | null;
  after: string | null;
};

/**
 * A layer that the request enters and a response leaves. `method` is a method of a class-based view
 * (`setup`, `dispatch`, `get`); `error-view` makes the page for an exception.
 */
export type LayerStep = {
  kind: "middleware" | "decorator" | "view" | "method" | "error-view";
  /** A middleware's dotted path, a decorator's or view's name, or `Class.method`. */
  name: string;
  source?: SourceLocation;
  requestChanges: Change[];
  responseChanges: Change[];
  /** Of the response that left this layer; null when it raised or returned something else. */
  status: number | null;
  /** Why this layer answered without passing the request on. Present only when it did. */
  turnedBack?: string;
  steps: TraceStep[];
};

export type TriedPattern = {
  /** The routes from the root URLconf inwards, one for each `include`. */
  route: string[];
  name: string | null;
  matched: boolean;
  source?: SourceLocation;
};

export type ResolveStep = { kind: "resolve"; path: string; tried: TriedPattern[]; captures: Shown[] };

export type TemplateStep = {
  kind: "template";
  name: string;
  source?: SourceLocation;
  /** What the view or the including template passed. Showing it never runs a lazy query or loads a session. */
  context: Shown[];
  steps: TraceStep[];
};

export type SqlStep = { kind: "sql"; sql: string; params: string[]; source?: SourceLocation };

export type SessionStep = {
  kind: "session";
  action: "load" | "save" | "delete";
  key: string | null;
  /** The session's data as JSON. */
  data: string;
  source?: SourceLocation;
  steps: TraceStep[];
};

export type ExceptionStep = { kind: "exception"; name: string; message: string; source?: SourceLocation };

export type TraceStep = LayerStep | ResolveStep | TemplateStep | SqlStep | SessionStep | ExceptionStep;

/** The request as the view saw it. A repeated key has one pair for each value. */
export type SeenRequest = { GET: Shown[]; POST: Shown[]; FILES: Shown[]; COOKIES: Shown[]; META: Shown[] };

export type Trace = {
  /** Nested as the calls were: the outermost middleware holds everything else. */
  steps: TraceStep[];
  /** Null when the request reached no view. */
  seen: SeenRequest | null;
  /** True when steps past `LIMITS.traceSteps` were left out. */
  truncated: boolean;
};

/** Every step, in the order in which they began. */
export function flattenSteps(steps: TraceStep[]): TraceStep[] {
  return steps.flatMap((step) => [step, ...("steps" in step ? flattenSteps(step.steps) : [])]);
}
