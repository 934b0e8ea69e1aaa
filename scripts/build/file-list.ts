import { existsSync, statSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { type FileList, fileListName, isHashed } from "@/runtime/offline/file-list";
import type { Manifest } from "@/runtime/protocol/manifest";
import { OUT } from "../paths";
import { filesUnder } from "./files";

// `.txt` files are Next's data for moving between pages. Offline it loads the saved page instead.
const NOT_SAVED = /\.(txt|xml)$|^(sw\.js|404\.html|404\/|_not-found\/|assets\/manifest\.json)/;
/** Loaded when a page needs them, and saved then. Not so the compiled starters, which only a first request loads. */
const ON_DEMAND = /^django\//;

/** Lists what a browser must save to have the course offline. */
export function writeFileList(build: string, manifest: Manifest): void {
  const onDemand = new Set(
    Object.entries(manifest).flatMap(([name, { file }]) => (ON_DEMAND.test(name) ? [`assets/${file}`] : [])),
  );
  const list: FileList = { shared: [], rest: [] };
  for (const file of filesUnder(OUT)) {
    const name = relative(OUT, file).replaceAll(sep, "/");
    const isCompressedCopy = /\.(gz|br)$/.test(name) && existsSync(file.slice(0, -3));
    if (isCompressedCopy || (NOT_SAVED.test(name) && !isHashed(name))) continue;
    const path = name.replace(/(^|\/)index\.html$/, "$1");
    const sizes = {
      bytes: statSync(file).size,
      downloadBytes: statSync(existsSync(`${file}.gz`) ? `${file}.gz` : file).size,
    };
    list[isHashed(path) && !onDemand.has(name) ? "shared" : "rest"].push({ path, ...sizes });
  }
  writeFileSync(join(OUT, fileListName(build)), JSON.stringify(list));
}
