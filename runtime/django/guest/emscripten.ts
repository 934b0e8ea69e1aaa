/** The parts of Pyodide's Emscripten module that we use. They are not its public API, so its version is pinned. */
export type PythonModule = {
  FS: FileSystem;
  ENV: Record<string, string>;
  HEAPU8: Uint8Array;
  HEAP32: Int32Array;
  stringToNewUTF8(text: string): number;
  stringToUTF8(text: string, address: number, maxBytes: number): void;
  stackSave(): number;
  stackRestore(pointer: number): void;
  _free(address: number): void;
  _sbrk(increment: number): number;
  _emscripten_resize_heap(bytes: number): boolean;
  _PyImport_ImportModule(name: number): number;
  _PyObject_GetAttrString(object: number, name: number): number;
  _PyObject_CallNoArgs(callable: number): number;
  _PyErr_Print(): void;
  _Py_DecRef(object: number): void;
  _tzname: number;
  __PyRuntime: number;
  __PyEM_EMSCRIPTEN_TRAMPOLINE_OFFSET: number;
};

export type FileNode = {
  mode: number;
  mtime: number;
  usedBytes: number;
  contents: Uint8Array | Record<string, FileNode>;
  node_ops: { mknod(parent: FileNode, name: string, mode: number, device: number): FileNode };
};

export type Stream = { fd: number; node: FileNode };

type Transfer = (stream: Stream, buffer: Int8Array | Uint8Array, offset: number, length: number) => number;

export type FileSystem = {
  root: FileNode;
  streams: (Stream | null)[];
  ignorePermissions: boolean;
  ErrnoError: new (code: number) => object;
  write(stream: Stream, buffer: unknown, offset: number, length: number, ...rest: unknown[]): number;
  open(path: string, flags: string): Stream;
  close(stream: Stream): void;
  chdir(path: string): void;
  mkdirTree(path: string): void;
  rmdir(path: string): void;
  unlink(path: string): void;
  writeFile(path: string, content: Uint8Array | string): void;
  utime(path: string, accessed: number, modified: number): void;
  isDir(mode: number): boolean;
  isFile(mode: number): boolean;
  makedev(major: number, minor: number): number;
  mkdev(path: string, device: number): void;
  registerDevice(device: number, operations: { read: Transfer; write: Transfer }): void;
};

export type SystemCalls = Record<string, unknown>;
