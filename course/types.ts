import type { Root } from "mdast";
import type { CheckSuite, Demo } from "@/runtime/checks/schema";
import type { Project, ProjectFile } from "@/runtime/protocol/project";

export const PANELS = ["preview", "trace", "cookies", "sessions", "database", "console"] as const;
export type Panel = (typeof PANELS)[number];

export type LessonSummary = { slug: string; title: string; description: string; folder: string };

export type Chapter = { number: number; title: string; description: string; lessons: LessonSummary[] };

/** A project to start from, in both languages. It answers `GET /`. */
export type PlaygroundTemplate = LessonSummary & { starter: Project };

/** A page of prose with a project to send requests to: a lesson, or a topic of the reference. */
export type Page = LessonSummary & {
  /** The MDX file, for messages. */
  file: string;
  /** The validated MDX, with every `<Send>` naming a demo and every `<Code>` replaced by its excerpts. */
  tree: Root;
  /** Inspector panels that are open from the start; the first is selected. */
  panels: Panel[];
  /** The file that the editor shows first, without `.ts` or `.py`. */
  open: string;
  /** What the request bar holds at first. */
  request: { method: string; url: string };
  starter: Project;
  /** By name, in the order in which the page uses them. */
  demos: Record<string, Demo>;
  /** Output that the prose quotes, which must appear when the named demo runs. */
  quotes: Quote[];
};

export type Quote = { demo: string; lines: string[]; line: number; language: "typescript" | "python" | null };

export type Lesson = Page & {
  /** Only the files that differ from the starter. */
  solution: ProjectFile[];
  /** By name; only the files that differ from the solution. */
  mistakes: Record<string, ProjectFile[]>;
  checks: CheckSuite;
};
