/** A file of the site, by its URL from the site's root, with its size on disk and compressed. */
export type SiteFile = { path: string; bytes: number; downloadBytes: number };

export type FileList = {
  /** What any lesson may come to need, though opening one does not load it: the compiler, the checks, the diff view. */
  shared: SiteFile[];
  /** Every page, the search index, the compiled starters and Python. */
  rest: SiteFile[];
};

export function fileListName(build: string): string {
  return `files.${build}.json`;
}

/** Such a name holds a hash of the content, so a saved copy can never be out of date. */
export function isHashed(path: string): boolean {
  return /^(_next\/static|assets)\//.test(path) && !path.endsWith("/manifest.json");
}

/** Each build has a cache of its own, so that a saved page is kept and dropped together with the files it needs. */
export function cachePrefix(siteRoot: string): string {
  return `roundtrip ${siteRoot} `;
}
