import { createStore, type StoreApi } from "zustand/vanilla";
import type { ProjectFile } from "@/runtime/protocol/project";
import { mergeFiles } from "./merge-files";
import type { KeyValueStorage } from "./storage";
import type { WorkRecord } from "./work-record";
import {
  type EarlierVersion,
  fingerprint,
  isUntouched,
  parseWorkRecord,
  sameFiles,
  tidy,
  WORK_VERSION,
} from "./work-record";

export type SaveTrouble = "full" | "blocked" | "newer";

type Displacement = "reset" | "replaced";

export type WorkState = Pick<WorkRecord, "files" | "starter" | "earlier"> & {
  /** Why storage is not taking this work. */
  trouble: SaveTrouble | null;
  /** True while changes exist only in this tab. */
  unsaved: boolean;
  /** What has just happened that the learner should be told. */
  event: Displacement | "other-tab" | "damaged" | null;
};

function troubleOf(error: unknown): SaveTrouble {
  return error instanceof Error && error.name === "QuotaExceededError" ? "full" : "blocked";
}

/** One project in one language. Every change is stored at once, and whatever displaces code keeps that code. */
export class Work {
  readonly store: StoreApi<WorkState>;
  readonly starterFingerprint: string;
  /** What storage held when this tab last agreed with it: the common ancestor in a merge. */
  private base: { text: string | null; files: ProjectFile[] };

  constructor(
    private readonly storage: KeyValueStorage,
    readonly key: string,
    readonly starter: ProjectFile[],
  ) {
    this.starterFingerprint = fingerprint(starter);
    this.base = { text: null, files: starter };
    this.store = createStore<WorkState>(() => ({
      files: starter,
      starter: this.starterFingerprint,
      earlier: [],
      trouble: null,
      unsaved: false,
      event: null,
    }));
    this.sync();
  }

  get files(): ProjectFile[] {
    return this.store.getState().files;
  }

  /** Changes a file's text, or adds the file. */
  write(path: string, text: string): void {
    const known = this.files.some((file) => file.path === path);
    const files = this.files.map((file) => (file.path === path ? { path, text } : file));
    this.setFiles(known ? files : [...files, { path, text }]);
  }

  setFiles(files: ProjectFile[]): void {
    // Once the learner works on, an offer to undo would be about something else.
    const { event } = this.store.getState();
    this.change({ files, event: event === "reset" || event === "replaced" ? null : event });
  }

  /** The files as they were become the newest earlier version. */
  deleteFile(path: string): void {
    const { files, starter, earlier } = this.store.getState();
    this.store.setState({ earlier: tidy([{ reason: "file-deleted", at: Date.now(), starter, files }, ...earlier]) });
    this.setFiles(files.filter((file) => file.path !== path));
  }

  record(): WorkRecord {
    const { files, starter, earlier } = this.store.getState();
    return { version: WORK_VERSION, savedAt: Date.now(), starter, files, earlier };
  }

  /** Goes back to this release's starter. */
  reset(): void {
    this.displace(this.starter, this.starterFingerprint, "reset");
  }

  /** Puts other files in place of the learner's, which become the newest earlier version. */
  replace(files: ProjectFile[]): void {
    this.displace(files, this.starterFingerprint, "replaced");
  }

  restore(version: EarlierVersion): void {
    this.store.setState(({ earlier }) => ({ earlier: earlier.filter((other) => other !== version) }));
    this.displace(version.files, version.starter, "replaced");
  }

  /** Stops the offer of a changed starter. */
  keepOverNewStarter(): void {
    this.change({ starter: this.starterFingerprint });
  }

  dismissEvent(): void {
    this.store.setState({ event: null });
  }

  /** Takes in what another tab has stored, then stores what only this tab has. */
  sync(): void {
    try {
      const trouble = this.pull();
      if (!trouble && this.store.getState().unsaved) this.push();
      this.store.setState({ trouble });
    } catch (error) {
      this.store.setState({ trouble: troubleOf(error) });
    }
  }

  private change(changes: Partial<WorkState>): void {
    this.store.setState({ ...changes, unsaved: true });
    this.sync();
  }

  private displace(files: ProjectFile[], starter: string, reason: Displacement): void {
    const now = this.store.getState();
    const worthKeeping = !sameFiles(now.files, this.starter) && !sameFiles(now.files, files);
    const kept = worthKeeping ? [{ reason, at: Date.now(), starter: now.starter, files: now.files }] : [];
    this.change({ files, starter, earlier: tidy([...kept, ...now.earlier]), event: worthKeeping ? reason : null });
  }

  private pull(): SaveTrouble | null {
    const text = this.storage.get(this.key);
    if (text === this.base.text) return null;
    const record = text === null ? null : parseWorkRecord(text);
    if (record === "newer") return "newer";
    if (record === null || record === "damaged") {
      if (text !== null) this.storage.set(`damaged:${this.key}`, text);
      // Storage has lost the work, but this tab may still have it.
      this.store.setState({ unsaved: true, event: record });
      this.base = { ...this.base, text };
    } else {
      this.adopt(record);
      this.base = { text, files: record.files };
    }
    return null;
  }

  private adopt(theirs: WorkRecord): void {
    const ours = this.store.getState();
    if (ours.unsaved) {
      const { files, clash } = mergeFiles(this.base.files, ours.files, theirs.files);
      const kept: EarlierVersion = {
        reason: "other-tab",
        at: Date.now(),
        starter: theirs.starter,
        files: theirs.files,
      };
      const earlier = tidy([...(clash ? [kept] : []), ...ours.earlier, ...theirs.earlier]);
      this.store.setState({ files, earlier, event: clash ? "other-tab" : ours.event });
    } else {
      const { files, starter } = isUntouched(theirs)
        ? { files: this.starter, starter: this.starterFingerprint }
        : theirs;
      this.store.setState({ files, starter, earlier: theirs.earlier, event: null });
    }
  }

  private push(): void {
    const text = JSON.stringify(this.record());
    this.storage.set(this.key, text);
    this.base = { text, files: this.files };
    this.store.setState({ unsaved: false });
  }
}
