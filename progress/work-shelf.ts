import type { Language, ProjectFile } from "@/runtime/protocol/project";
import { type KeyValueStorage, keysIfPossible, readIfPossible } from "./storage";
import { Work } from "./work";
import { parseWorkRecord, type WorkRecord, workKey } from "./work-record";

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

  /** The keys of all work, stored or not. */
  keys(): string[] {
    const stored = keysIfPossible(this.storage).filter((key) => key.startsWith("work:"));
    return [...new Set([...stored, ...this.unsaved().map(({ key }) => key)])].sort();
  }

  /** The latest state of some work, without opening it. Null when there is none. */
  peek(key: string): WorkRecord | "newer" | "damaged" | null {
    const held = this.held.get(key);
    if (held?.store.getState().unsaved) return held.record();
    const text = readIfPossible(this.storage, key);
    return text === null ? null : parseWorkRecord(text);
  }

  filesOf(id: string, language: Language): ProjectFile[] | null {
    const record = this.peek(workKey(id, language));
    return record && typeof record === "object" ? record.files : null;
  }

  /** Forgets what is held or stored under `key`. */
  discard(key: string): void {
    this.held.delete(key);
    if (readIfPossible(this.storage, key) !== null) this.storage.remove(key);
  }

  unsaved(): Work[] {
    return [...this.held.values()].filter((work) => work.store.getState().unsaved);
  }
}
