import { createStore, type StoreApi } from "zustand/vanilla";
import { LANGUAGES } from "@/runtime/protocol/project";
import {
  LONGEST_NAME,
  PROJECT_VERSION,
  type ProjectDraft,
  type ProjectRecord,
  parseProjectRecord,
  projectKey,
  projectWorkId,
  USUAL_SETTING,
} from "./project-record";
import { keysIfPossible, readIfPossible, writeIfPossible } from "./storage";
import { sameFiles, workKey } from "./work-record";
import type { WorkShelf } from "./work-shelf";

/** `stored` is false while storage refuses the project, which then lasts only as long as the tab. */
export type LibraryProject = { id: string; record: ProjectRecord; stored: boolean };

/** Unlike `crypto.randomUUID`, this exists without HTTPS. */
function newId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(6));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** The playground's projects, beside the one that is always there. Whatever is opened becomes a new one. */
export class ProjectLibrary {
  /** Newest first. */
  readonly store: StoreApi<{ projects: LibraryProject[] }> = createStore(() => ({ projects: [] }));

  constructor(private readonly shelf: WorkShelf) {}

  get projects(): LibraryProject[] {
    return this.store.getState().projects;
  }

  /** Takes in what other tabs have stored, and stores what only this tab has. */
  refresh(): void {
    const storedIds = keysIfPossible(this.shelf.storage).flatMap(
      (key) => /^(?:project:|work:playground\/)(\w+)/.exec(key)?.[1] ?? [],
    );
    const ids = new Set([...storedIds, ...this.projects.map(({ id }) => id)]);
    this.show([...ids].flatMap((id) => this.read(id) ?? []));
  }

  /** Returns the project's id. Opening the same thing twice gives one project, until that is edited. */
  add(draft: ProjectDraft): string {
    this.refresh();
    const same = this.projects.find((project) => this.isUneditedCopy(project, draft));
    if (same) return same.id;
    const name = this.freeName(draft.name);
    const project = this.write(newId(), { ...draft, name, version: PROJECT_VERSION, createdAt: Date.now() });
    this.show([project, ...this.projects]);
    return project.id;
  }

  rename(id: string, name: string): void {
    const renamed = ({ record }: LibraryProject): LibraryProject =>
      this.write(id, { ...record, name: this.freeName(name, id) });
    this.show(this.projects.map((project) => (project.id === id ? renamed(project) : project)));
  }

  remove(id: string): void {
    const keys = [...LANGUAGES.map((language) => workKey(projectWorkId(id), language)), projectKey(id)];
    for (const key of keys) this.shelf.discard(key);
    this.show(this.projects.filter((project) => project.id !== id));
  }

  private show(projects: LibraryProject[]): void {
    this.store.setState({ projects: projects.toSorted((a, b) => b.record.createdAt - a.record.createdAt) });
  }

  private write(id: string, record: ProjectRecord): LibraryProject {
    return { id, record, stored: writeIfPossible(this.shelf.storage, projectKey(id), JSON.stringify(record)) };
  }

  private read(id: string): LibraryProject | null {
    const known = this.projects.find((project) => project.id === id);
    if (known && !known.stored) return this.write(id, known.record);
    const record = parseProjectRecord(readIfPossible(this.shelf.storage, projectKey(id)) ?? "");
    if (record === "newer") return null;
    if (record !== "damaged") return { id, record, stored: true };
    // Work must stay within reach, even when its project's record is lost or another tab has deleted it.
    const starters = this.editedFiles(id);
    if (Object.keys(starters).length === 0) return null;
    const recovered = { ...USUAL_SETTING, name: "Recovered project", starters, createdAt: Date.now() };
    return this.write(id, known?.record ?? { ...recovered, version: PROJECT_VERSION });
  }

  private editedFiles(id: string): ProjectDraft["starters"] {
    const entries = LANGUAGES.map((language) => [language, this.shelf.filesOf(projectWorkId(id), language)]);
    return Object.fromEntries(entries.filter(([, files]) => files));
  }

  private isUneditedCopy({ id, record }: LibraryProject, draft: ProjectDraft): boolean {
    const current = { ...record.starters, ...this.editedFiles(id) };
    const sameCode = LANGUAGES.every((language) => sameFiles(current[language] ?? [], draft.starters[language] ?? []));
    return sameCode && record.name.startsWith(draft.name);
  }

  private freeName(wanted: string, forId?: string): string {
    const base = wanted.replace(/\s+/g, " ").trim().slice(0, LONGEST_NAME) || "Untitled";
    const taken = new Set(this.projects.flatMap(({ id, record }) => (id === forId ? [] : record.name)));
    let name = base;
    for (let number = 2; taken.has(name); number++) name = `${base} (${number})`;
    return name;
  }
}
