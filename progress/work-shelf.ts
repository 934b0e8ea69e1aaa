import type { Language, ProjectFile } from "@/runtime/protocol/project";
import type { KeyValueStorage } from "./storage";
import { Work } from "./work";
import { workKey } from "./work-record";

/** Holds on to work that storage has refused, so that it survives a move to another lesson or language. */
export class WorkShelf {
  private readonly held = new Map<string, Work>();

  constructor(readonly storage: KeyValueStorage) {}

  open(id: string, language: Language, starter: ProjectFile[]): Work {
    for (const [key, work] of this.held) {
      work.sync();
      if (!work.store.getState().unsaved) this.held.delete(key);
    }
    const key = workKey(id, language);
    const work = this.held.get(key) ?? new Work(this.storage, key, starter);
    this.held.set(key, work);
    return work;
  }

  unsaved(): Work[] {
    return [...this.held.values()].filter((work) => work.store.getState().unsaved);
  }
}
