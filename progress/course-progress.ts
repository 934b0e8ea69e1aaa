import { createStore, type StoreApi } from "zustand/vanilla";
import { LANGUAGES, type Language } from "@/runtime/protocol/project";
import { type KeyValueStorage, keysIfPossible, readIfPossible, writeIfPossible } from "./storage";

export type LessonProgress = {
  /** When the checks first passed in each language, in milliseconds since the epoch. */
  passed: Partial<Record<Language, number>>;
  hintsShown: number;
};

export type ProgressState = { lessons: Record<string, LessonProgress>; lastLesson: string | null };

const LESSON_PREFIX = "lesson:";
const LAST_LESSON = "last-lesson";
const UNTOUCHED: LessonProgress = { passed: {}, hintsShown: 0 };

/** Read by hand, not by a schema: every page loads this module, and must stay light. */
function parseLesson(text: string | null): LessonProgress {
  try {
    const { passed, hintsShown } = JSON.parse(text ?? "");
    const languages = LANGUAGES.filter((language) => typeof passed[language] === "number");
    return {
      passed: Object.fromEntries(languages.map((language) => [language, passed[language]])),
      hintsShown: Number.isInteger(hintsShown) ? hintsShown : 0,
    };
  } catch {
    return UNTOUCHED;
  }
}

/** Progress only grows, so two accounts of it combine without conflict. */
function combine(older: LessonProgress, newer: LessonProgress): LessonProgress {
  return { passed: { ...newer.passed, ...older.passed }, hintsShown: Math.max(older.hintsShown, newer.hintsShown) };
}

export function isDone({ lessons }: ProgressState, slug: string): boolean {
  return Object.keys(lessons[slug]?.passed ?? {}).length > 0;
}

/** The lesson last opened, or the next one that is not done. Null when all are done. */
export function lessonToContinue(state: ProgressState, slugs: string[]): string | null {
  const start = Math.max(0, slugs.indexOf(state.lastLesson ?? ""));
  return [...slugs.slice(start), ...slugs.slice(0, start)].find((slug) => !isDone(state, slug)) ?? null;
}

/** Which lessons are done. What storage refuses is still remembered until the tab closes. */
export class CourseProgress {
  readonly store: StoreApi<ProgressState> = createStore<ProgressState>(() => ({ lessons: {}, lastLesson: null }));

  constructor(private readonly storage: KeyValueStorage) {}

  /** Takes in what is stored, which another tab may have added to. */
  refresh(): void {
    const { lessons: known, lastLesson } = this.store.getState();
    const lessons = { ...known };
    for (const slug of this.storedSlugs()) lessons[slug] = combine(this.stored(slug), known[slug] ?? UNTOUCHED);
    this.store.setState({ lessons, lastLesson: readIfPossible(this.storage, LAST_LESSON) ?? lastLesson });
  }

  visit(slug: string): void {
    writeIfPossible(this.storage, LAST_LESSON, slug);
    this.store.setState({ lastLesson: slug });
  }

  record(slug: string, gained: Partial<LessonProgress>): void {
    const { lessons } = this.store.getState();
    const lesson = [lessons[slug] ?? UNTOUCHED, { ...UNTOUCHED, ...gained }].reduce(combine, this.stored(slug));
    writeIfPossible(this.storage, LESSON_PREFIX + slug, JSON.stringify({ version: 1, ...lesson }));
    this.store.setState({ lessons: { ...lessons, [slug]: lesson } });
  }

  private stored(slug: string): LessonProgress {
    return parseLesson(readIfPossible(this.storage, LESSON_PREFIX + slug));
  }

  private storedSlugs(): string[] {
    const keys = keysIfPossible(this.storage);
    return keys.flatMap((key) => (key.startsWith(LESSON_PREFIX) ? key.slice(LESSON_PREFIX.length) : []));
  }
}
