import createPyodideModule from "pyodide/pyodide.asm.mjs";
import { LIMITS } from "../../protocol/limits";
import type { InterpreterFiles } from "../boot";
import { Clock, UTC, type Zone } from "./clock";
import type { FileSystem, PythonModule, SystemCalls } from "./emscripten";
import { type Frame, packFrame, unpackFrame } from "./frames";
import { mountLibrary } from "./library";

const STDLIB_PATH = "/lib/python314.zip";
const CHANNEL_PATH = "/dev/host";
/** `channel.py` expects the channel here, after standard input, output and error. */
const CHANNEL_DESCRIPTOR = 3;
const ENVIRONMENT = {
  HOME: "/tmp",
  PYTHONPATH: "/usr/lib/site-packages",
  PYTHONDONTWRITEBYTECODE: "1",
  PYTHONHASHSEED: "0",
  NO_COLOR: "1",
};

type Message = { type: "result"; value: unknown } | { type: "zone"; zone: Zone } | { type: "head" | "chunk" | "log" };

/**
 * Pyodide's CPython without its bridge to JavaScript. Python speaks only through a device file, so no JavaScript
 * object ever points into its memory, and copying that memory back in place is a complete and safe reset.
 */
export class Interpreter {
  readonly clock = new Clock();
  /** Receives what Python reports while it works. */
  onEvent: (frame: Frame<unknown>) => void = () => {};
  private module!: PythonModule;
  private stackBase = 0;
  private input: Uint8Array = new Uint8Array();
  private result: unknown;
  private printed: string[] = [];

  /** With `memory`, from `Interpreter.copyMemory`, Python resumes there instead of starting. */
  static async start(files: InterpreterFiles, memory: Uint8Array | Promise<Uint8Array> | null): Promise<Interpreter> {
    const interpreter = new Interpreter();
    const [, resumed] = await Promise.all([interpreter.instantiate(files, memory !== null), memory]);
    if (resumed) interpreter.restoreMemory(resumed);
    return interpreter;
  }

  get fs(): FileSystem {
    return this.module.FS;
  }

  copyMemory(): Uint8Array {
    return this.module.HEAPU8.slice(0, this.module._sbrk(0));
  }

  /** Also mends an interpreter that an exception of JavaScript's cut off in mid-call. */
  restoreMemory(memory: Uint8Array): void {
    const { module } = this;
    if (memory.length > module.HEAPU8.length) module._emscripten_resize_heap(memory.length);
    // How Python calls C functions depends on what this JavaScript engine can do, not on where the copy was made.
    const trampoline = (module.__PyRuntime + (module.HEAP32[module.__PyEM_EMSCRIPTEN_TRAMPOLINE_OFFSET / 4] ?? 0)) / 4;
    const ownTrampoline = module.HEAP32[trampoline] ?? 0;
    module.HEAPU8.set(memory);
    module.HEAP32[trampoline] = ownTrampoline;
    module.stackRestore(this.stackBase);
    this.clock.setZone(UTC, module);
    for (const stream of this.fs.streams) {
      if (stream && stream.fd >= CHANNEL_DESCRIPTOR) this.fs.close(stream);
    }
    this.fs.open(CHANNEL_PATH, "r+");
  }

  /** Runs `main()` of a Python module, which may read `data` and `bytes` from the channel and send a result. */
  run<Result>(moduleName: string, data: unknown = null, bytes: Uint8Array = new Uint8Array()): Result {
    const { module } = this;
    this.input = packFrame(data, bytes);
    this.result = null;
    this.printed = [];
    const names = [module.stringToNewUTF8(moduleName), module.stringToNewUTF8("main")] as const;
    const imported = module._PyImport_ImportModule(names[0]);
    const main = imported && module._PyObject_GetAttrString(imported, names[1]);
    const returned = main && module._PyObject_CallNoArgs(main);
    if (!returned) module._PyErr_Print();
    for (const object of [returned, main, imported]) module._Py_DecRef(object);
    for (const name of names) module._free(name);
    if (!returned) throw new Error(`Python failed in ${moduleName}.\n${this.printed.join("\n")}`);
    return this.result as Result;
  }

  private async instantiate(files: InterpreterFiles, resuming: boolean): Promise<void> {
    const { promise: failure, reject } = rejectable();
    const print = (line: string) => this.printed.push(line) > LIMITS.logEntries && this.printed.shift();
    const settings = {
      // Told that this is Safari, the unused bridge opens no MessageChannel, which would keep Node from exiting.
      API: { config: {}, runtimeEnv: { IN_SAFARI: true }, lockFilePromise: new Promise(() => {}) },
      thisProgram: "python",
      arguments: [],
      noInitialRun: resuming,
      stdin: () => null,
      print,
      printErr: print,
      preRun: [() => this.prepareSystem(files)],
      instantiateWasm: (imports: { env: SystemCalls }, done: (instance: unknown, module: unknown) => void) => {
        Object.assign(imports.env, this.systemCalls(imports.env));
        WebAssembly.instantiate(files.wasm as BufferSource, imports as WebAssembly.Imports)
          .then(({ instance, module }) => done(instance, module))
          .catch(reject);
      },
    };
    // Emscripten turns its settings into the module.
    this.module = settings as unknown as PythonModule;
    await Promise.race([createPyodideModule(settings), failure]);
    this.stackBase = this.module.stackSave();
    this.fs.open(CHANNEL_PATH, "r+");
  }

  private systemCalls(original: SystemCalls): SystemCalls {
    const resize = original.emscripten_resize_heap as (bytes: number) => boolean;
    const noBridge = () => {
      throw new Error("Python has no bridge to JavaScript here.");
    };
    return {
      ...this.clock.systemCalls(original, this.module),
      emscripten_resize_heap: (bytes: number) => bytes >>> 0 <= LIMITS.engineMemoryBytes && resize(bytes),
      Jsv_GetError_import: noBridge,
      JsvError_Check: noBridge,
    };
  }

  private prepareSystem({ stdlib, library }: InterpreterFiles): void {
    const { fs } = this;
    Object.assign(this.module.ENV, ENVIRONMENT);
    fs.mkdirTree("/lib/python3.14/lib-dynload");
    fs.writeFile(STDLIB_PATH, stdlib);
    mountLibrary(fs, library);
    const device = fs.makedev(64, 100);
    fs.registerDevice(device, {
      read: (_stream, buffer, offset, length) => {
        const part = this.input.subarray(0, length);
        buffer.set(part, offset);
        this.input = this.input.subarray(part.length);
        return part.length;
      },
      write: (_stream, buffer, offset, length) => {
        this.receive(unpackFrame(new Uint8Array(buffer.buffer, buffer.byteOffset + offset, length)));
        return length;
      },
    });
    fs.mkdev(CHANNEL_PATH, device);
  }

  private receive({ data, bytes }: Frame<Message>): void {
    if (data.type === "result") this.result = data.value;
    else if (data.type === "zone") this.clock.setZone(data.zone, this.module);
    else this.onEvent({ data, bytes: bytes.slice() });
  }
}

function rejectable(): { promise: Promise<never>; reject(reason: unknown): void } {
  let reject: (reason: unknown) => void = () => {};
  const promise = new Promise<never>((_resolve, rejectPromise) => {
    reject = rejectPromise;
  });
  return { promise, reject };
}
