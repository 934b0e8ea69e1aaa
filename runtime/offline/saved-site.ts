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

async function save(path: string): Promise<void> {
  await giveWayToRequests();
  const cache = await caches.open(ownCacheName());
  const saved = await cache.keys(siteUrl(path), { ignoreVary: true });
  if (saved.length === 0) await cache.put(siteUrl(path), await download(path));
}

async function saveEach(files: SiteFile[], onSaved?: (file: SiteFile) => void): Promise<void> {
  const waiting = [...files];
  const work = async (): Promise<void> => {
    for (let file = waiting.shift(); file; file = waiting.shift()) {
      await save(file.path);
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
  await save(path);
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

/** What this tab has saved for the pages that it opened. Most of it, every later page loads too. */
const savedByTab = { files: new Set<string>(), shared: false };

/** Saves the page at `url`, the hashed files among `loaded`, and all that a lesson may need later. */
export async function saveOpenedPage(url: string, loaded: string[]): Promise<void> {
  const root = siteUrl("");
  const pathOf = (address: string): string => new URL(address).pathname.slice(new URL(root).pathname.length);
  for (const path of loaded.filter((address) => address.startsWith(root)).map(pathOf)) {
    if (isHashed(path) && !savedByTab.files.has(path)) await save(path);
    savedByTab.files.add(path);
  }
  if (!savedByTab.shared) {
    await saveEach((await fileList()).shared);
    await dropOldBuilds();
    savedByTab.shared = true;
  }
  // Last, so that a page which opens offline also works there.
  await save(pathOf(url));
}
