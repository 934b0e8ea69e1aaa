import type { Frame, SourceLocation } from "../../protocol/problem";
import type { ProjectFile } from "../../protocol/project";
import type { LogEntry } from "../../protocol/reply";

export type ModuleExports = Record<string, unknown>;

/** What the compiler noted about one of the learner's functions or classes. */
export type Definition = {
  source: SourceLocation;
  /** For a method, its class. */
  owner?: string;
  /** For a function that passes its request on to one that it was given: the function that made it. */
  decorator?: string;
};

/** What the framework, which starts anew at each load, needs from the guest, which stays. */
export type Bridge = {
  files: ProjectFile[];
  /** The module at a dotted path such as `django.http` or `app.views`; null when there is none. */
  findModule(dottedPath: string): ModuleExports | null;
  /** The frames of an error's stack, innermost first. */
  framesOf(error: unknown): Frame[];
  /** The learner's line that is running now. */
  currentSource(): SourceLocation | undefined;
  definitionOf(value: unknown): Definition | undefined;
  log(entry: LogEntry): void;
};

/** Outside the guest, as in a unit test, there is no project and nobody reads the log. */
export const bridge: Bridge = {
  files: [],
  findModule: () => null,
  framesOf: () => [],
  currentSource: () => undefined,
  definitionOf: () => undefined,
  log: () => {},
};
