import type { SourceLocation } from "../../protocol/problem";
import { Exception } from "../python/errors";

/** A template is malformed: an unknown tag or filter, a tag left open, or wrong arguments. */
export class TemplateSyntaxError extends Exception {}

/** No template has that name. */
export class TemplateDoesNotExist extends Exception {
  /** What to try, in plain words. */
  advice?: string;

  constructor(
    name: string,
    /** The paths that were looked at. */
    readonly tried: string[] = [],
  ) {
    super(name);
  }
}

/** A variable that a template cannot do without, such as a filter's argument, is not in the context. */
export class VariableDoesNotExist extends Exception {}

/** A module that should hold tags and filters cannot be imported or exports no `register`. */
export class InvalidTemplateLibrary extends Exception {}

/** `context.pop()` was called more often than `context.push()`. */
export class ContextPopException extends Exception {}

/** Where in a template an error arose. */
export type TemplateDebug = {
  /** The template's name, and its path in the project if it has one. */
  name: string;
  file: string | null;
  line: number;
  column: number;
  /** The tag or variable at fault. */
  during: string;
  /** The numbered lines around it, with a row of carets under it. */
  excerpt: string;
};

/** An error that has passed through a template. */
export type LocatedError = Error & { templateDebug?: TemplateDebug; location?: SourceLocation };
