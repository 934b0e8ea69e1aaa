import type { Frame, SourceLocation } from "../../protocol/problem";
import { isTextFile } from "../../protocol/project";
import type { Definition } from "../lifecycle/bridge";
import { DEFINITION_MARK, type Program } from "./program";
import { parseStack, type RawFrame, scriptName } from "./stack";

/** Modules whose frames stand between any two layers, and say nothing. */
const PLUMBING = /^(trace\/|utils\/(maybe-promise|deprecation)|core\/handlers\/middleware-chain)/;
const NEAR_FRAMES = 24;
export const STACK_FRAMES = 200;

/** Leads from running code back to the learner's files. */
export class SourceMap {
  private readonly paths: string[];
  private readonly definitions = new WeakMap<object, Definition | undefined>();
  private readonly lines = new Map<string, string[]>();

  constructor(private readonly program: Program) {
    this.paths = Object.keys(program.compiled);
  }

  /** The file's code between `opening`, which must be one line, and `closing`, named so that its frames are known. */
  script(path: string, opening: string, closing: string): string {
    // A number, because a script's name may not hold all that a file's name may.
    return `${opening}\n${this.program.compiled[path]?.code}\n${closing}${scriptName("project", String(this.paths.indexOf(path)))}`;
  }

  textOf(path: string): string {
    const file = this.program.files.find((candidate) => candidate.path === path);
    return file && isTextFile(file) ? file.text : "";
  }

  codeAt({ file, line }: SourceLocation): string {
    if (!this.lines.has(file)) this.lines.set(file, this.textOf(file).split(/\r\n?|\n/));
    return this.lines.get(file)?.[line - 1]?.trim() ?? "";
  }

  framesOf(error: unknown): Frame[] {
    const stack = error instanceof Error && typeof error.stack === "string" ? error.stack : "";
    return parseStack(stack).flatMap((raw): Frame[] => {
      if (raw.origin === "mini" && PLUMBING.test(raw.script)) return [];
      if (raw.origin === "mini")
        return [{ file: `mini/${raw.script}`, line: raw.line, function: raw.function, learner: false }];
      const location = this.locate(raw);
      return location ? [{ ...location, function: raw.function, learner: true, code: this.codeAt(location) }] : [];
    });
  }

  /** The learner's line that is running now. It is usually near, and a short stack is much cheaper to take. */
  currentSource(): SourceLocation | undefined {
    for (const depth of [NEAR_FRAMES, STACK_FRAMES]) {
      Error.stackTraceLimit = depth;
      const stack = new Error().stack ?? "";
      Error.stackTraceLimit = STACK_FRAMES;
      const [location] = parseStack(stack, 4, "project").flatMap((raw) => this.locate(raw) ?? []);
      if (location || stack.split("\n").length < depth) return location;
    }
    return undefined;
  }

  definitionOf(value: unknown): Definition | undefined {
    if (typeof value !== "function") return undefined;
    if (!this.definitions.has(value)) {
      // A function's own mark comes after those of the functions inside it.
      const text = Function.prototype.toString.call(value);
      const at = text.lastIndexOf(DEFINITION_MARK);
      const json = text.slice(at + DEFINITION_MARK.length, text.indexOf("*/", at + DEFINITION_MARK.length));
      this.definitions.set(value, at < 0 ? undefined : JSON.parse(json));
    }
    return this.definitions.get(value);
  }

  /** Undefined in the helpers that the compiler adds. */
  private locate({ script, line, column }: RawFrame): SourceLocation | undefined {
    const file = this.paths[Number(script)] ?? "";
    const segments = this.program.compiled[file]?.segments[line - 2] ?? [];
    const segment = segments.findLast(([start]) => start <= column) ?? segments[0];
    return segment && { file, line: segment[1], column: segment[2] };
  }
}
