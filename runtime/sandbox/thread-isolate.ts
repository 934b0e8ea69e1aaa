import { Worker } from "node:worker_threads";
import { LIMITS } from "../protocol/limits";
import { megabytes } from "./failure";
import type { StartIsolate } from "./messages";

// As in a browser's worker, an error that nothing awaits does not end the thread.
const THREAD = `{
  const { parentPort, workerData } = require("node:worker_threads");
  globalThis.guestPort = { post: (message) => parentPort.postMessage(message), listen: (listener) => parentPort.on("message", listener) };
  for (const script of workerData) (0, eval)(script);
  process.on("uncaughtException", () => {}).on("unhandledRejection", () => {});
}`;

/** A worker thread. It can be stopped, but it confines nothing: the code has the rights of the user who runs it. */
export const startThreadIsolate: StartIsolate = (scripts, { onMessage, onDeath }) => {
  const worker = new Worker(THREAD, {
    eval: true,
    workerData: scripts,
    env: {},
    execArgv: [],
    // Standard output belongs to the command, which may be printing JSON.
    stdout: true,
    resourceLimits: { maxOldGenerationSizeMb: LIMITS.engineMemoryBytes / 2 ** 20 },
  });
  worker.on("message", onMessage);
  worker.on("error", (error: NodeJS.ErrnoException) => {
    const outOfMemory = error.code === "ERR_WORKER_OUT_OF_MEMORY";
    onDeath(outOfMemory ? `the code used more than ${megabytes(LIMITS.engineMemoryBytes)} of memory.` : String(error));
  });
  worker.on("exit", (code) => onDeath(`its thread exited with code ${code}.`));
  // During a call, its timer keeps the process alive. An idle engine should not.
  worker.unref();
  return { post: (message) => worker.postMessage(message), kill: () => void worker.terminate() };
};
