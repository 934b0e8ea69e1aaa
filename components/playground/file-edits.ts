import { createStore, type StoreApi } from "zustand/vanilla";
import type { Session } from "@/components/workbench/session/session";
import { objectionTo, tidyPath } from "@/progress/file-names";
import { LIMITS } from "@/runtime/protocol/limits";
import type { ProjectFile } from "@/runtime/protocol/project";

/** It can be undone for as long as the files are still `after`. */
type FileEdit = { told: string; before: ProjectFile[]; after: ProjectFile[]; shownBefore: string };

/** Adds, renames and deletes a session's files. A method that takes a name returns its objection to it, or null. */
export class FileEdits {
  readonly store: StoreApi<{ last: FileEdit | null }> = createStore(() => ({ last: null }));

  constructor(readonly session: Pick<Session, "work" | "language" | "store" | "open">) {}

  add(typed: string): string | null {
    const { work } = this.session;
    if (work.files.length >= LIMITS.projectFiles) return `A project can have at most ${LIMITS.projectFiles} files.`;
    const path = tidyPath(typed);
    return this.objection(path) ?? this.make(`Added \`${path}\`.`, () => work.write(path, ""), path);
  }

  rename(from: string, typed: string): string | null {
    const { work } = this.session;
    const path = tidyPath(typed);
    if (path === from) return null;
    const move = (): void => work.setFiles(work.files.map((file) => (file.path === from ? { ...file, path } : file)));
    return this.objection(path, from) ?? this.make(`Renamed \`${from}\` to \`${path}\`.`, move, path);
  }

  delete(path: string): void {
    this.make(`Deleted \`${path}\`.`, () => this.session.work.deleteFile(path));
  }

  undo(): void {
    const { last } = this.store.getState();
    this.dismiss();
    if (last?.after !== this.session.work.files) return;
    this.session.work.setFiles(last.before);
    this.session.open(last.shownBefore);
  }

  dismiss(): void {
    this.store.setState({ last: null });
  }

  private objection(path: string, replacing?: string): string | null {
    const others = this.session.work.files.flatMap((file) => (file.path === replacing ? [] : file.path));
    return objectionTo(path, others, this.session.language);
  }

  private make(told: string, change: () => void, show?: string): null {
    const { work, store } = this.session;
    const [before, shownBefore] = [work.files, store.getState().path];
    change();
    if (show) this.session.open(show);
    this.store.setState({ last: { told, before, after: work.files, shownBefore } });
    return null;
  }
}
