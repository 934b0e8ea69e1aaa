import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../command";
import { ROOT } from "../paths";

const VENV = join(ROOT, ".venv");
const REQUIREMENTS = join(ROOT, "requirements-dev.txt");
const STAMP = join(VENV, "installed-requirements.txt");

export function venvTool(name: string): string {
  return join(VENV, process.platform === "win32" ? "Scripts" : "bin", name);
}

/** Puts Django, ruff and mypy into `.venv`. */
export async function installPythonTools(): Promise<boolean> {
  const wanted = readFileSync(REQUIREMENTS, "utf8");
  if (existsSync(STAMP) && readFileSync(STAMP, "utf8") === wanted) return true;
  const python = process.env.PYTHON ?? (process.platform === "win32" ? "python" : "python3");
  const made = await run(python, ["-m", "venv", VENV]);
  if (!made.ok || !(await run(venvTool("python"), ["-m", "pip", "install", "--quiet", "-r", REQUIREMENTS])).ok) {
    console.error("The tests need Python 3.11 or later with pip and venv (on Debian: apt install python3-venv).");
    console.error("Set PYTHON to the interpreter's path if it is not the one on PATH.");
    return false;
  }
  writeFileSync(STAMP, wanted);
  return true;
}
