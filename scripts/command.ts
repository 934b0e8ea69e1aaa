import { spawn } from "node:child_process";
import { delimiter, join } from "node:path";
import { ROOT } from "./paths";

export type Finished = { ok: boolean; output: string };

/** Runs a program in the project's root, passing its output on and keeping a copy. Finds the project's own tools. */
export function run(program: string, args: string[], env: Record<string, string> = {}): Promise<Finished> {
  const PATH = [join(ROOT, "node_modules", ".bin"), process.env.PATH].join(delimiter);
  const child = spawn(program, args, {
    cwd: ROOT,
    env: { ...process.env, PATH, NEXT_TELEMETRY_DISABLED: "1", ...env },
    stdio: ["ignore", "pipe", "pipe"],
    // npm's launchers are batch files there.
    shell: process.platform === "win32",
  });
  let output = "";
  const keep = (to: NodeJS.WriteStream) => (data: Buffer) => {
    output += data.toString();
    to.write(data);
  };
  child.stdout.on("data", keep(process.stdout));
  child.stderr.on("data", keep(process.stderr));
  return new Promise((resolve) => {
    child.on("error", (error) => resolve({ ok: false, output: error.message }));
    child.on("close", (code) => resolve({ ok: code === 0, output }));
  });
}
