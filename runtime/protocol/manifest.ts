/** The built assets by their stable names. `file` is relative to the assets folder and holds a hash of the content. */
export type Manifest = Record<string, { file: string; bytes: number }>;
