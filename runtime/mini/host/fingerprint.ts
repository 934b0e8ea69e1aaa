import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { encodeUtf8 } from "../../protocol/bytes";
import { isTextFile, languageOfPath, type Project, type TextFile } from "../../protocol/project";

// Not `crypto.subtle`, which a page served over plain HTTP lacks.
const hash = (text: string): string => bytesToHex(sha256(encodeUtf8(text))).slice(0, 24);

export function codeFiles({ files }: Project): TextFile[] {
  return files
    .filter(isTextFile)
    .filter(({ path }) => languageOfPath(path) === "typescript" && !path.endsWith(".d.ts"));
}

export function fingerprint({ path, text }: TextFile): string {
  return hash(`${path}\0${text}`);
}

/** The asset that holds these files compiled, by fingerprint, if the build met exactly them. */
export function precompiledAsset(fingerprints: string[]): string {
  return `mini/starters/${hash(fingerprints.toSorted().join()).slice(0, 12)}.json`;
}
