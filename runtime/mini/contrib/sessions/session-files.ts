/** `modified` is in milliseconds since the epoch. */
export type SessionFile = { text: string; modified: number };

/** The files of the `file` engine, by path. mini has no disk, so they are kept here. */
export const sessionFiles = { byPath: new Map<string, SessionFile>(), changed: false };
