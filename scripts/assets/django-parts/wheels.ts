import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { CACHE, ROOT } from "../../paths";
import { contentHash } from "../writer";

const REQUIREMENTS = join(ROOT, "runtime", "django", "requirements.txt");
/** The wheels are for Pyodide, whichever Python fetches them. */
const PIP_OPTIONS = ["--quiet", "--no-deps", "--require-hashes", "--only-binary=:all:", "--python-version=3.14"];

export type Files = Record<string, Uint8Array>;

/** The first interpreter that has pip. `PYTHON` names the only one to try. */
export function findPython(setting = process.env.PYTHON): string | undefined {
  const candidates = setting ? [setting] : [join(ROOT, ".venv", "bin", "python"), "python3", "python", "py"];
  return candidates.find((python) => spawnSync(python, ["-m", "pip", "--version"]).status === 0);
}

function download(python: string, folder: string): void {
  mkdirSync(CACHE, { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  const pip = spawnSync(python, ["-m", "pip", "download", ...PIP_OPTIONS, "-r", REQUIREMENTS, "-d", draft]);
  if (pip.status === 0 && !existsSync(folder)) renameSync(draft, folder);
  rmSync(draft, { recursive: true, force: true });
  if (pip.status !== 0) throw new Error(`pip could not download Django's wheels:\n${pip.stderr}`);
}

/** Every file of the pinned wheels, or null when they are not cached and there is no pip to fetch them. */
export function readWheels(cache = CACHE, python = () => findPython()): Files | null {
  const folder = join(cache, `wheels-${contentHash(readFileSync(REQUIREMENTS))}`);
  if (!existsSync(folder)) {
    const found = python();
    if (!found) return null;
    download(found, folder);
  }
  const wheels = readdirSync(folder).sort();
  return Object.assign({}, ...wheels.map((wheel) => unzipSync(readFileSync(join(folder, wheel)))));
}
