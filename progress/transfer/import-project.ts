import { decodeText } from "@/course/decode-text";
import { isLitter, projectFile, projectRoots } from "@/course/project-files";
import { filesFor, LANGUAGES, languageOfPath, type ProjectFile } from "@/runtime/protocol/project";
import { type ProjectDraft, type ProjectSetting, settingSchema, USUAL_SETTING } from "../project-record";
import { checkListing, checkPath } from "./check-files";
import { readChosenFile } from "./chosen-file";
import { MANIFEST, MANIFEST_VERSION } from "./project-zip";
import { type Entry, readZip } from "./read-zip";
import { Refusal } from "./refusal";

export type Imported = {
  /** More than one when the source holds several side by side, as "Download my work" does. */
  drafts: ProjectDraft[];
  /** The files and folders that are no part of any of them. */
  leftOut: string[];
};

const LONGEST_MANIFEST = 100_000;

function parentOf(folder: string): string {
  return folder.replace(/[^/]+\/$/, "");
}

/** A project need not have a URLconf yet. Then it is the outermost folder that has code. */
function findRoots(paths: string[], source: string): string[] {
  const downloads = paths
    .filter((path) => path.split("/").at(-1) === MANIFEST)
    .map((manifest) => `${manifest.slice(0, -MANIFEST.length)}app/`)
    .filter((app) => paths.some((path) => path.startsWith(app)));
  if (downloads.length > 0) return downloads;
  const roots = projectRoots(paths);
  if (roots.some((root) => !/(^|\/)app\/$/.test(root) && paths.includes(`${parentOf(root)}manage.py`))) {
    throw new Refusal(
      `\`${source}\` is a Django site with no \`app/urls.py\`. The playground runs one app: import only that app's folder.`,
    );
  }
  if (roots.length > 0) return roots;
  const folders = paths.flatMap((path) => (languageOfPath(path) ? path.replace(/[^/]+$/, "") : []));
  if (folders.length === 0) throw new Refusal(`\`${source}\` holds no project: it has no \`.py\` or \`.ts\` file.`);
  return folders.sort((a, b) => a.length - b.length).slice(0, 1);
}

/** The manifest only spares some typing, so a project is imported without it if need be. */
async function readSetting(entries: Entry[], root: string, source: string): Promise<ProjectSetting> {
  const manifest = entries.find(({ path, size }) => path === parentOf(root) + MANIFEST && size < LONGEST_MANIFEST);
  const folder = root.split("/").findLast((name) => name !== "" && name !== "app");
  const usual = { ...USUAL_SETTING, name: folder ?? source.replace(/\.zip$/i, "") };
  try {
    const data = manifest && JSON.parse(decodeText(await manifest.read(), manifest.path));
    return data?.version === MANIFEST_VERSION ? settingSchema.parse(data) : usual;
  } catch {
    return usual;
  }
}

/** What a download adds inside `app/`. The engine makes its tables from the models, and needs neither. */
function isAddedByDownload({ path, size }: Entry, root: string): boolean {
  const name = path.slice(root.length);
  return /^migrations\/[^/]+\.py$/.test(name) || (name === "__init__.py" && size === 0);
}

/** Each folder that is left out as a whole is named once. */
function summarise(leftOut: Entry[], taken: Entry[]): string[] {
  const names = leftOut.map(({ path }) => {
    const steps = path.split(/(?<=\/)/).map((_, index, parts) => parts.slice(0, index + 1).join(""));
    const outermost = steps.find((step) => !taken.some((entry) => entry.path.startsWith(step))) ?? path;
    return outermost.slice(parentOf(outermost.replace(/\/?$/, "/")).length);
  });
  return [...new Set(names)].sort();
}

function startersOf(files: ProjectFile[]): ProjectDraft["starters"] {
  const used = LANGUAGES.filter((language) => files.some(({ path }) => languageOfPath(path) === language));
  return Object.fromEntries(used.map((language) => [language, filesFor(files, language)]));
}

async function importEntries(given: Entry[], source: string): Promise<Imported> {
  const named = given.map((entry) => ({ ...entry, path: entry.path.replace(/^(\.\/)+/, "").normalize("NFC") }));
  for (const { path } of named) checkPath(path);
  const entries = named.filter(({ path }) => !path.split("/").some(isLitter));
  const roots = findRoots(
    entries.map(({ path }) => path),
    source,
  );
  const within = (root: string): Entry[] =>
    entries.filter((entry) => entry.path.startsWith(root) && !isAddedByDownload(entry, root));
  const taken = roots.flatMap(within);
  checkListing(taken);

  const drafts: ProjectDraft[] = [];
  for (const root of roots) {
    const files: ProjectFile[] = [];
    for (const { path, read } of within(root)) files.push(projectFile(path.slice(root.length), await read(), path));
    drafts.push({ ...(await readSetting(entries, root, source)), starters: startersOf(files) });
  }
  const leftOut = entries.filter((entry) => !taken.includes(entry) && !entry.path.endsWith(MANIFEST));
  return { drafts, leftOut: summarise(leftOut, taken) };
}

/** Reads and stores nothing else. It rejects with a `Refusal`, or with a `ContentError` for a file's encoding. */
export async function importZip(file: File): Promise<Imported> {
  return importEntries(readZip(await readChosenFile(file), file.name), file.name);
}

/** The same, for the files of a folder that the learner chose. */
export function importFolder(files: File[]): Promise<Imported> {
  const entries = files.map((file) => ({
    path: file.webkitRelativePath,
    size: file.size,
    read: () => readChosenFile(file),
  }));
  return importEntries(entries, entries[0]?.path.split("/")[0] ?? "The folder");
}
