import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { venvTool } from "@/scripts/test/python-tools";
import { medianOf } from "../figure";

const GIVE_UP_MS = 60_000;
const FILES = join(import.meta.dirname, "runserver");
const VIEW = readFileSync(join(FILES, "views.py"), "utf8");

/** `runserver` must come back on the same port after each reload, so it cannot be left to choose. */
async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** From saving a view to its new response, under `manage.py runserver`. */
export async function timeRunserverEdit(runs: number): Promise<number> {
  const cwd = mkdtempSync(join(tmpdir(), "roundtrip-runserver-"));
  const python = venvTool("python");
  const port = await freePort();
  const save = (text: string): void => writeFileSync(join(cwd, "mysite", "views.py"), VIEW.replace("Hello", text));
  const answered = async (text: string): Promise<void> => {
    const ask = (): Promise<string | null> =>
      fetch(`http://127.0.0.1:${port}/`)
        .then((response) => response.text())
        .catch(() => null);
    const deadline = performance.now() + GIVE_UP_MS;
    while ((await ask()) !== text) {
      if (performance.now() > deadline) throw new Error("runserver did not pick up the edit.");
      await pause(20);
    }
  };

  execFileSync(python, ["-m", "django", "startproject", "mysite", "."], { cwd });
  cpSync(join(FILES, "urls.py"), join(cwd, "mysite", "urls.py"));
  save("first");
  execFileSync(python, ["manage.py", "migrate"], { cwd });
  const server = spawn(python, ["manage.py", "runserver", `127.0.0.1:${port}`], {
    cwd,
    stdio: "ignore",
    detached: true,
  });
  try {
    await answered("first");
    return await medianOf(runs, async (run) => {
      // The reloader looks once a second, so the saves are spread evenly over that second.
      await pause(2000 + (1000 * run) / runs);
      const began = performance.now();
      save(`edit ${run}`);
      await answered(`edit ${run}`);
      return performance.now() - began;
    });
  } finally {
    // The whole group, because the reloader's child does the serving.
    if (server.pid) process.kill(-server.pid);
    rmSync(cwd, { recursive: true, force: true });
  }
}
