/** One of Django's names. */
export type Entry = {
  kind: "module" | "class" | "function" | "value";
  /** As Python prints them, such as `path='/'`, without `self`. */
  parameters?: string[];
  doc?: string;
  /** A module's dotted path; otherwise a key of `Catalogue.classes`: the class, or that of the result or the value. */
  type?: string;
};

export type Entries = Record<string, Entry>;

/** The asset `django/completions.json`, which the build makes by looking at Django. */
export type Catalogue = {
  modules: Record<string, Entries>;
  /** `ancestors` are in Python's order of resolution. */
  classes: Record<string, { ancestors: string[]; members: Entries }>;
};

export function entriesOfModule({ modules }: Catalogue, path: string): Map<string, Entry> {
  return new Map(Object.entries(Object.hasOwn(modules, path) ? (modules[path] ?? {}) : {}));
}

/** Inherited ones too. An override keeps the type and the doc of what it overrides, unless it has its own. */
export function membersOfClasses({ classes }: Catalogue, keys: string[]): Map<string, Entry> {
  const members = new Map<string, Entry>();
  for (const key of keys.flatMap((own) => [own, ...(classes[own]?.ancestors ?? [])])) {
    for (const [name, entry] of Object.entries(classes[key]?.members ?? {})) {
      members.set(name, { ...entry, ...members.get(name) });
    }
  }
  return members;
}
