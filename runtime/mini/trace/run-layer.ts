import type { SourceLocation } from "../../protocol/problem";
import type { LayerStep, TraceStep } from "../../protocol/trace";
import type { HttpRequest } from "../http";
import { finallyDo, settle } from "../utils/maybe-promise";
import {
  isResponse,
  type RequestSnapshot,
  type ResponseSnapshot,
  requestChanges,
  responseChanges,
  snapshotRequest,
  snapshotResponse,
} from "./changes";
import { enter, openSteps, record, recordedSteps } from "./recorder";
import { recordRequestSeen } from "./request-steps";

export type LayerLabel = Pick<LayerStep, "kind" | "name" | "source">;

type OpenLayer = {
  step: LayerStep;
  request: HttpRequest;
  /** Null once the request has been passed on. */
  onEntry: RequestSnapshot | null;
  fromInside?: ResponseSnapshot;
  /** Whether the layer was handed a promise by what it called. */
  gotPromise?: boolean;
};

const AWAIT_ADVICE =
  "Something inside this is `async`, so the call gave a promise and not yet a response. Make this function `async`, and `await` the call.";

const layers = new WeakMap<TraceStep, OpenLayer>();
let reasonGiven: string | undefined;

function innermost(matches: (step: TraceStep) => boolean = () => true): OpenLayer | undefined {
  const step = openSteps().findLast((open) => layers.has(open) && matches(open));
  return step && layers.get(step);
}

/** Says why the response that is about to be returned stands in place of the view's. */
export function turnBack(reason: string): void {
  reasonGiven = reason;
}

function markTurnedBack(step: LayerStep, status: number): void {
  step.turnedBack = reasonGiven ?? `It answered ${status} without passing the request on.`;
  reasonGiven = undefined;
}

/** For a middleware whose `processView` answered, long after it had passed the request on. */
export function turnedBackBy(middleware: string, response: unknown): void {
  const layer = innermost((step) => step.kind === "middleware" && step.name === middleware);
  if (layer && isResponse(response)) markTurnedBack(layer.step, response.statusCode);
}

function noteRequestChanges(layer: OpenLayer): void {
  if (layer.onEntry) layer.step.requestChanges = requestChanges(layer.onEntry, layer.request);
  layer.onEntry = null;
}

/** Runs `work` as what the innermost open layer passes the request on to. */
export function passOn<Result>(work: () => Result): Result {
  const outer = innermost();
  if (!outer) return work();
  noteRequestChanges(outer);
  const cameBack = (value: unknown): unknown => {
    if (isResponse(value)) outer.fromInside = snapshotResponse(value);
    return value;
  };
  const result = work();
  outer.gotPromise = result instanceof Promise;
  return (result instanceof Promise ? result.then(cameBack) : cameBack(result)) as Result;
}

function finish(layer: OpenLayer, value: unknown): void {
  const { step, onEntry, fromInside } = layer;
  noteRequestChanges(layer);
  if (!isResponse(value)) return;
  step.status = value.statusCode;
  if (fromInside) step.responseChanges = responseChanges(fromInside, snapshotResponse(value));
  if (!onEntry) return;
  const guards = step.kind === "middleware" || step.kind === "decorator";
  if (guards || (reasonGiven && step.kind === "method")) markTurnedBack(step, value.statusCode);
}

function rethrow(error: unknown): never {
  throw error;
}

function recordLayer(
  label: () => LayerLabel,
  request: HttpRequest,
  work: () => unknown,
  rescue: (error: unknown) => unknown = rethrow,
): unknown {
  const step = record(
    (): LayerStep => ({ ...label(), requestChanges: [], responseChanges: [], status: null, steps: [] }),
  );
  if (!step) return settle(work, (value) => value, rescue);
  if (step.kind === "view") recordRequestSeen(request);
  const layer: OpenLayer = { step, request, onEntry: snapshotRequest(request) };
  layers.set(step, layer);
  const leave = enter(step);
  return settle(
    work,
    (value) => {
      leave();
      finish(layer, value);
      return value;
    },
    (error) => {
      // A guard that raised did not answer, and its reason must not settle on the next layer that does.
      reasonGiven = undefined;
      const stillWaiting = layer.gotPromise && openSteps().at(-1) !== step;
      noteRequestChanges(layer);
      if (stillWaiting && error instanceof TypeError) Object.assign(error, { advice: AWAIT_ADVICE });
      return finallyDo(() => rescue(error), leave);
    },
  );
}

const isRequest = (value: unknown): value is HttpRequest =>
  typeof value === "object" && value !== null && "META" in value;

/** Records `work` as a layer inside the innermost open one. It is no layer unless `request` is a request. */
export function runLayer<Result>(label: () => LayerLabel, request: unknown, work: () => Result): Result {
  return isRequest(request) ? (passOn(() => recordLayer(label, request, work)) as Result) : work();
}

/**
 * Records a layer without counting it as what the open one passes the request on to, as for the view that makes an
 * error page. `rescue` answers for what `work` throws, still inside the layer.
 */
export function runAside<Result>(
  label: () => LayerLabel,
  request: HttpRequest,
  work: () => Result,
  rescue?: (error: unknown) => Result,
): Result {
  return recordLayer(label, request, work, rescue) as Result;
}

/** The innermost of the learner's layers that has just ended without a response. */
export function sourceOfSilence(): SourceLocation | undefined {
  let source: SourceLocation | undefined;
  let steps = openSteps().at(-1)?.steps ?? recordedSteps();
  for (;;) {
    const last = steps.findLast((step): step is LayerStep => "status" in step && !step.name.endsWith(".setup"));
    if (!last || last.status !== null) return source;
    source = last.source ?? source;
    steps = last.steps;
  }
}
