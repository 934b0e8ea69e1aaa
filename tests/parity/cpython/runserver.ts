import { execFileSync, spawn } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import type { Header, WireRequest, WireResponse } from "@/runtime/protocol/http";
import { ROOT } from "@/scripts/paths";

export const PYTHON = join(ROOT, ".venv", process.platform === "win32" ? "Scripts" : "bin", "python");

export type Runserver = { send(request: WireRequest): Promise<WireResponse>; stop(): void };

function send(port: number, { method, url, headers, body }: WireRequest): Promise<WireResponse> {
  const path = url.slice(new URL(url).origin.length);
  return new Promise((resolve, reject) => {
    request({ host: "127.0.0.1", port, method, path, headers: headers.flat(), agent: false }, async (response) => {
      const { rawHeaders: raw, statusCode: status = 0, statusMessage: reason = "" } = response;
      const pairs = raw.flatMap((name, index): Header[] => (index % 2 === 0 ? [[name, raw[index + 1] ?? ""]] : []));
      resolve({ status, reason, headers: pairs, body: await buffer(response) });
    })
      .on("error", reject)
      .end(body);
  });
}

/** Serves `app/` as anyone would on their own machine: `startproject`, `migrate`, `loaddata`, `runserver`. */
export async function startRunserver(): Promise<Runserver> {
  const cwd = mkdtempSync(join(tmpdir(), "roundtrip-cpython-"));
  const django = (...words: string[]) => ["-u", "-m", "django", ...words];
  const manage = (...words: string[]) => django(...words, "--settings=plain_settings");
  execFileSync(PYTHON, django("startproject", "mysite", "."), { cwd });
  for (const name of ["app", "plain_settings.py"]) {
    cpSync(join(import.meta.dirname, name), join(cwd, name), { recursive: true });
  }
  for (const command of [
    ["migrate", "--run-syncdb"],
    ["loaddata", "notes"],
  ])
    execFileSync(PYTHON, manage(...command), { cwd });

  return serveFrom(cwd, manage("runserver", "127.0.0.1:0", "--noreload"));
}

/** `command` is Python's arguments, which start `runserver` on any free port. `cwd` is removed when it ends. */
export async function serveFrom(cwd: string, command: string[]): Promise<Runserver> {
  const server = spawn(PYTHON, command, { cwd, env: { ...process.env, PYTHONUNBUFFERED: "1" } });
  let output = "";
  const port = await new Promise<number>((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on("data", (data) => {
        output += data;
        const [, found] = /127\.0\.0\.1:(\d+)\//.exec(output) ?? [];
        if (found) resolve(Number(found));
      });
    }
    server.on("exit", () => reject(new Error(`runserver ended:\n${output}`)));
  });
  server.on("exit", () => rmSync(cwd, { recursive: true, force: true }));
  return { send: (wire) => send(port, wire), stop: () => void server.kill() };
}
