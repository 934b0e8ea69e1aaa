import { siteUrl } from "../protocol/site-url";
import { cachePrefix, type FileList, fileListName, isHashed, type SiteFile } from "./file-list";
import { giveWayToRequests } from "./give-way";

// The page writes the caches, because it knows which build it belongs to. The service worker only reads them.

/** Unset under the development server, whose files change all the time. */
const BUILD = process.env.NEXT_PUBLIC_BUILD ?? "";
/** An entry of this name marks a cache that holds the whole course. */
const WHOLE = "whole-course";
const DOWNLOADS_AT_ONCE = 4;

export type SavedCourse = "none" | "older" | "current";

export function canSaveOffline(): boolean {
  return BUILD !== "" && "caches" in globalThis && Boolean(navigator.serviceWorker);
}

function ownCacheName(): string {
  return cachePrefix(siteUrl("")) + BUILD;
}

/** Oldest first. */
async function cacheNames(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(cachePrefix(siteUrl(""))));
}

async function newestWholeCache(): Promise<string | undefined> {
  for (const cacheName of (await cacheNames()).reverse()) {
    if (await caches.match(siteUrl(WHOLE), { cacheName })) return cacheName;
  }
}

async function download(path: string): Promise<Response> {
  const response = await fetch(siteUrl(path), { cache: isHashed(path) ? "force-cache" : "no-cache" }).catch(() => null);
  if (!response) throw new Error("The site cannot be reached. Check your connection, and try again.");
  const isPage = path === "" || path.endsWith("/");
  if (response.status === 404 || (isPage && response.ok && !(await response.clone().text()).includes(BUILD))) {
    throw new Error("The site has been updated since this page was opened. Reload it, and try again.");
  }
  if (!response.ok) throw new Error(`The site answered ${response.status} for /${path}.`);
  return response;
}

/** `onSaved` also hears of the files that were saved before. */
async function saveEach<File extends { path: string }>(files: File[], onSaved?: (file: File) => void): Promise<void> {
  const cache = await caches.open(ownCacheName());
  const saved = new Set((await cache.keys()).map(({ url }) => url));
  const waiting = [...files];
  const work = async (): Promise<void> => {
    for (let file = waiting.shift(); file; file = waiting.shift()) {
      if (!saved.has(siteUrl(file.path))) {
        await giveWayToRequests();
        await cache.put(siteUrl(file.path), await download(file.path));
      }
      onSaved?.(file);
    }
  };
  await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, work)).finally(() => waiting.splice(0));
}

/** Keeps this build, the two newest (a tab may still be open on one), and the last one that was saved whole. */
async function dropOldBuilds(): Promise<void> {
  const names = await cacheNames();
  const kept = [ownCacheName(), await newestWholeCache(), ...names.slice(-2)];
  await Promise.all(names.filter((name) => !kept.includes(name)).map((name) => caches.delete(name)));
}

export async function fileList(): Promise<FileList> {
  const path = fileListName(BUILD);
  await saveEach([{ path }]);
  const saved = await caches.match(siteUrl(path), { cacheName: ownCacheName(), ignoreVary: true });
  return (saved ?? (await download(path))).json();
}

export async function savedCourse(): Promise<SavedCourse> {
  const whole = await newestWholeCache();
  if (!whole) return "none";
  return whole === ownCacheName() ? "current" : "older";
}

export async function saveWholeCourse(onSaved: (file: SiteFile) => void): Promise<void> {
  const { shared, rest } = await fileList();
  await saveEach([...shared, ...rest], onSaved);
  await (await caches.open(ownCacheName())).put(siteUrl(WHOLE), new Response(""));
  await dropOldBuilds();
}

let sharedSaved: Promise<void> | null = null;

/** Saves the page at `url`, the hashed files among `loaded`, and all that a lesson may need later. */
export async function saveOpenedPage(url: string, loaded: string[]): Promise<void> {
  const root = siteUrl("");
  const fileAt = (address: string) => ({ path: new URL(address).pathname.slice(new URL(root).pathname.length) });
  const files = loaded.filter((address) => address.startsWith(root)).map(fileAt);
  await saveEach(files.filter(({ path }) => isHashed(path)));
  sharedSaved ??= fileList()
    .then(({ shared }) => saveEach(shared))
    .then(dropOldBuilds);
  await sharedSaved.catch((error: unknown) => {
    sharedSaved = null;
    throw error;
  });
  // Last, so that a page which opens offline also works there.
  await saveEach([fileAt(url)]);
}
