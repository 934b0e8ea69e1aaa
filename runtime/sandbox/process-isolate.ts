import { spawn } from "node:child_process";
import { Deserializer, Serializer } from "node:v8";
import { LIMITS, megabytes } from "../protocol/limits";
import { engineDied, outOfMemory } from "./failure";
import type { StartIsolate } from "./messages";

/** The heap's own limit does not count buffers, and lets one large array pass it. */
const PROCESS_BYTES = 2 * LIMITS.engineMemoryBytes;
/** The code with which Node ends when it aborts, where there are no signals. */
const ABORTED = 134;

// Messages cross as bytes, because Node's own channel would hand each typed array over as a view of a shared buffer.
// As in a browser's worker, an error that nothing awaits does not end the thread.
const THREAD = `{
  const { parentPort } = require("node:worker_threads");
  const { Deserializer, Serializer } = require("node:v8");
  const post = (message) => {
    const writer = new Serializer();
    writer.writeHeader();
    writer.writeValue(message);
    parentPort.postMessage(writer.releaseBuffer());
  };
  const unpack = (bytes) => {
    const reader = new Deserializer(bytes);
    reader.readHeader();
    return reader.readValue();
  };
  globalThis.guestPort = { post, listen: (listener) => parentPort.on("message", (bytes) => listener(unpack(bytes))) };
  parentPort.once("message", (bytes) => {
    for (const script of unpack(bytes)) (0, eval)(script);
    process.on("uncaughtException", () => {}).on("unhandledRejection", () => {});
  });
}`;

// The engine has a thread of its own, so that this one is free to watch the memory and to notice that the command ended.
const PROCESS = `
const { Worker } = require("node:worker_threads");
const resourceLimits = { maxOldGenerationSizeMb: ${LIMITS.engineMemoryBytes / 2 ** 20} };
const worker = new Worker(${JSON.stringify(THREAD)}, { eval: true, env: {}, execArgv: [], resourceLimits });
const end = () => process.kill(process.pid, "SIGKILL");
const tell = (message) => process.send(message, (error) => error && end());
process.on("message", (bytes) => worker.postMessage(bytes)).on("disconnect", end);
const waiting = [];
const flush = () => waiting.length > 0 && tell({ messages: waiting.splice(0) });
worker.on("message", (bytes) => waiting.push(bytes) === 1 && setImmediate(flush));
const tellLast = (message) => { flush(); tell(message); };
worker.on("error", (error) => tellLast(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? { full: true } : { died: String(error) }));
worker.on("exit", (code) => tellLast({ died: "its thread exited with code " + code + "." }));
setInterval(() => process.memoryUsage.rss() > ${PROCESS_BYTES} && tell({ full: true }), 100);
if (!process.connected) end();`;

type FromProcess = { messages: Uint8Array[] } | { full: true } | { died: string };

function pack(message: unknown): Uint8Array {
  const writer = new Serializer();
  writer.writeHeader();
  writer.writeValue(message);
  return writer.releaseBuffer();
}

function unpack(bytes: Uint8Array): unknown {
  const reader = new Deserializer(bytes);
  reader.readHeader();
  return reader.readValue();
}

/**
 * A process of its own, since a thread that runs out of memory can abort the process that it is in. It can be
 * stopped, but it confines nothing: the code has the rights of the user who runs it.
 */
export const startProcessIsolate: StartIsolate = (scripts, { onMessage, onDeath }) => {
  const child = spawn(process.execPath, ["--eval", PROCESS], {
    // Standard output belongs to the command, which may be printing JSON.
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    serialization: "advanced",
    env: { ...process.env, NODE_OPTIONS: "" },
    windowsHide: true,
  });
  const full = (): void =>
    onDeath(outOfMemory(`The code used more than ${megabytes(LIMITS.engineMemoryBytes)} of memory`));
  // A message that cannot be sent means that the process has ended, and its `exit` says why.
  const post = (message: unknown): void => void child.send(pack(message), () => {});

  child.on("message", (message: FromProcess) => {
    if ("full" in message) return full();
    if ("died" in message) return onDeath(engineDied(message.died));
    try {
      for (const bytes of message.messages) onMessage(unpack(bytes));
    } catch {
      onDeath(engineDied("it sent a message that cannot be read."));
    }
  });
  child.on("error", (error) => onDeath(engineDied(`its process could not start (${error.message}).`)));
  child.on("exit", (code, signal) => {
    if (signal === "SIGABRT" || signal === "SIGTRAP" || code === ABORTED) full();
    else onDeath(engineDied(`its process ended with ${signal ?? `code ${code}`}.`));
  });
  post(scripts);
  // During a call, its timer keeps the command alive. An idle engine should not.
  child.unref();
  child.channel?.unref();
  return { post, kill: () => void child.kill("SIGKILL") };
};
