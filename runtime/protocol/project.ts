export const ENGINE_IDS = ["mini", "django"] as const;
export type EngineId = (typeof ENGINE_IDS)[number];

export const LANGUAGES = ["typescript", "python"] as const;
export type Language = (typeof LANGUAGES)[number];

export const ENGINE_OF: Record<Language, EngineId> = { typescript: "mini", python: "django" };
export const LANGUAGE_OF: Record<EngineId, Language> = { mini: "typescript", django: "python" };
export const EXTENSION_OF: Record<Language, string> = { typescript: ".ts", python: ".py" };
export const LANGUAGE_NAMES: Record<Language, string> = { typescript: "TypeScript", python: "Python" };

/** `path` is relative to the project's folder, with forward slashes. */
export type TextFile = { path: string; text: string };
export type BinaryFile = { path: string; base64: string };
export type ProjectFile = TextFile | BinaryFile;

/** A learner's application. It may hold both languages; an engine ignores the other one's files. */
export type Project = { files: ProjectFile[] };

export function isTextFile(file: ProjectFile): file is TextFile {
  return "text" in file;
}

/** The language whose code a file holds, or null for what both share: templates, static files, starting rows. */
export function languageOfPath(path: string): Language | null {
  if (/^(static|templates|media)\//.test(path)) return null;
  return LANGUAGES.find((language) => path.endsWith(EXTENSION_OF[language])) ?? null;
}

export function filesFor<File extends { path: string }>(files: File[], language: Language): File[] {
  return files.filter((file) => (languageOfPath(file.path) ?? language) === language);
}

/** `base` with `changes` laid over it, as a solution or a mistake is laid over a starter. */
export function overlay(base: Project, changes: ProjectFile[]): Project {
  return { files: [...new Map([...base.files, ...changes].map((file) => [file.path, file])).values()] };
}
