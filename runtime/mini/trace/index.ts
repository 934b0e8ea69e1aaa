export { traced, tracedBoundMethod, tracedDecorator, traceViewClass, untraced } from "./layers";
export { clip, currentSource, record, recordAround, unrecorded } from "./recorder";
export { turnBack } from "./run-layer";
