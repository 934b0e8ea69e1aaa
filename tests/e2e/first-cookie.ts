import { readFileSync } from "node:fs";

export const FIRST_COOKIE = "learn/first-cookie/";

/** A file of the lesson, such as `solution/views.ts`. */
export function lessonFile(path: string): string {
  return readFileSync(new URL(`../../content/07-cookies/01-first-cookie/${path}`, import.meta.url), "utf8");
}

/** The TypeScript starter's views, with `body` as the body of `visits`. */
export function withVisits(body: string): string {
  return lessonFile("starter/views.ts").replace('return plain("Visit 1");', () => body);
}

/** The line on which that body begins. */
export const VISITS_LINE = withVisits("@").split("\n").indexOf("  @") + 1;
