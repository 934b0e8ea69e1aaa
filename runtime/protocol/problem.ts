/** A place in the learner's project. Lines and columns count from 1. */
export type SourceLocation = { file: string; line: number; column?: number };

export type Frame = SourceLocation & {
  function: string;
  /** False for frames of the framework, whose `file` is not in the project. */
  learner: boolean;
  code?: string;
};

export const PROBLEM_KINDS = [
  /** A file does not parse. */
  "syntax",
  /** The project parses but cannot start: a bad import, an exception at the top of a module, no `urlpatterns`. */
  "load",
  /** Raised while a request was handled. */
  "exception",
  /** The code ran past a limit and was stopped. */
  "stopped",
  /** The engine could not start or died; not the learner's doing. */
  "engine",
] as const;

/** Something that went wrong, in a form that the editor can mark and the CLI can print. */
export type Problem = {
  kind: (typeof PROBLEM_KINDS)[number];
  /** The exception's class name, as Django spells it. */
  name: string;
  message: string;
  /** What it means and what to try, in plain words. Backticks mark code. */
  advice?: string;
  /** The learner's line that is most to blame. */
  location?: SourceLocation;
  /** Innermost first. */
  frames?: Frame[];
};

/** For example `views.py:12: NameError: name 'x' is not defined`. */
export function describeProblem({ location, name, message, advice }: Problem): string {
  const place = location ? `${location.file}:${location.line}: ` : "";
  return `${place}${name}: ${message}${advice ? `\n${advice}` : ""}`;
}
