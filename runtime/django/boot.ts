/** Python itself and the libraries that it can import. */
export type InterpreterFiles = {
  wasm: Uint8Array;
  /** Python's standard library, as Pyodide zips it. */
  stdlib: Uint8Array;
  /** Django, what it depends on, the time zones and our adapter: a zip whose paths start at the root. */
  library: Uint8Array;
};

export type Boot = InterpreterFiles & {
  /** The gzipped memory of a Python that has imported Django. Without it the start is slower, and otherwise the same. */
  snapshot: Uint8Array | null;
};

export const ASSET_NAMES = {
  guest: "django/guest.js",
  wasm: "django/pyodide.wasm",
  stdlib: "django/stdlib.zip",
  library: "django/library.zip",
  // Not `.gz`, which some static hosts would serve with a Content-Encoding and others without.
  snapshot: "django/snapshot.bin",
  completions: "django/completions.json",
  licences: "django/licences.txt",
} as const;

export const PYTHON_NEEDED =
  "Install Python 3.11 or newer with pip (or set PYTHON to its path), then run `npm start` again.";
